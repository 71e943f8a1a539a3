/** The equality of `Set` and `Map`: `===`, except that `NaN` equals itself. */
export function sameValueZero(left: unknown, right: unknown): boolean {
  return left === right || (left !== left && right !== right);
}
