// A library whose emitted declarations have to name the types of our results.
import "iterwise/auto";

export const windows = [1].values().windows(2);
export const later = AsyncIterator.from([1]).map(String);
export const statics = [Iterator, AsyncIterator] as const;
export const numbers = Iterator.range(0, 3);
export const rows = Iterator.zipKeyed({ windows, numbers }, { mode: "longest" });
export const pairs = <A, B>(left: A[], right: B[]) => Iterator.zip([left, right]);
export const zipAll = <Inputs extends unknown[][]>(...inputs: Inputs) => Iterator.zip(inputs);
export function lift<T>(values: Iterable<T>) {
  return AsyncIterator.from(values);
}
export const finish = <T, R>(values: AsyncGenerator<T, R>) => AsyncIterator.from(values);
