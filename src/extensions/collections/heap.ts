import type { Compare } from "../contract/options.js";

/**
 * The stable binary heap inside a `PriorityQueue`. Operators use it directly, since it is cheaper to
 * make. It moves no value until it has finished comparing, so a `compare` that throws changes nothing.
 */
export class Heap<T> {
  #values: T[] = [];
  // When each of the values was pushed.
  #arrivals: number[] = [];
  #nextArrival = 0;
  readonly #compare: Compare<T>;

  constructor(compare: Compare<T>) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#values.length;
  }

  peek(): T | undefined {
    return this.#values[0];
  }

  push(value: T): number {
    const values = this.#values;
    const arrivals = this.#arrivals;
    const compare = this.#compare;
    let hole = values.length;
    let target = hole;
    while (target > 0 && compare(value, values[parentOf(target)]) < 0) target = parentOf(target);

    for (; hole > target; hole = parentOf(hole)) {
      values[hole] = values[parentOf(hole)];
      arrivals[hole] = arrivals[parentOf(hole)];
    }
    values[target] = value;
    arrivals[target] = this.#nextArrival++;
    return values.length;
  }

  pop(): T | undefined {
    const values = this.#values;
    const arrivals = this.#arrivals;
    const last = values.length - 1;
    if (last < 0) return undefined;
    // The last value mostly belongs near a leaf: going down and then up halves the comparisons.
    let target = 0;
    for (let child = 1; child < last; child = 2 * target + 1) {
      target = child + 1 < last && this.#precedes(child + 1, child) ? child + 1 : child;
    }
    while (target > 0 && this.#precedes(last, target)) target = parentOf(target);

    let value = values[last];
    let arrival = arrivals[last];
    for (let index = target; index >= 0; index = parentOf(index)) {
      const displacedValue = values[index];
      const displacedArrival = arrivals[index];
      values[index] = value;
      arrivals[index] = arrival;
      value = displacedValue;
      arrival = displacedArrival;
    }
    values.pop();
    arrivals.pop();
    return value;
  }

  clear(): void {
    this.#values = [];
    this.#arrivals = [];
  }

  copy(): Heap<T> {
    const copy = new Heap(this.#compare);
    copy.#values = this.#values.slice();
    copy.#arrivals = this.#arrivals.slice();
    copy.#nextArrival = this.#nextArrival;
    return copy;
  }

  #precedes(left: number, right: number): boolean {
    const values = this.#values;
    const arrivals = this.#arrivals;
    const compare = this.#compare;
    const order = compare(values[left], values[right]);
    return order < 0 || (!(order > 0) && arrivals[left] < arrivals[right]);
  }
}

function parentOf(index: number): number {
  return (index - 1) >> 1;
}
