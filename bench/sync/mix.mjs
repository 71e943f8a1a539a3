// Runs every pair of helpers over many kinds of source and consumer, as a large program would, so
// that the engine can no longer specialise the helpers' code to one workload.
import { countUp } from "./data.mjs";

const values = Array.from({ length: 40 }, (_, index) => index);
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf(values.values()));

function handWritten(makeResult) {
  let count = 0;
  const next = () => makeResult(count++, count > 40);
  return Object.create(iteratorPrototype, { next: { value: next } });
}

const sources = [
  () => values.values(),
  () => values.map((x) => x + 0.5).values(),
  () => values.map((x) => ({ x })).values(),
  () => new Uint8Array(values).values(),
  () => new Set(values).values(),
  () => new Map(values.entries()).entries(),
  () => "a string of some thirty letters"[Symbol.iterator](),
  () => countUp(40),
  () => handWritten((value, done) => ({ done, value })),
  () => handWritten((value, done) => (done ? { done } : { value })),
];

const helpers = [
  (it) => it.map((x) => x),
  (it) => it.map((x, index) => [x, index]),
  (it) => it.filter((_, index) => index % 3 > 0),
  (it) => it.filter((x) => x !== 7),
  (it) => it.take(30),
  (it) => it.drop(3),
  (it) => it.flatMap((x) => [x]),
  (it) => it.flatMap((x) => new Set([x, 1])),
];

const consumers = [
  (it) => it.toArray(),
  (it) => it.reduce((count) => count + 1, 0),
  (it) => it.reduce((_, x) => x),
  (it) => it.forEach(() => {}),
  (it) => it.forEach((x) => x),
  (it) => it.some((_, index) => index > 15),
  (it) => it.every((x) => x !== null),
  (it) => it.find((x) => x === 20),
  (it) => [...it],
  (it) => {
    for (const x of it) if (x === 25) break;
  },
];

export function mix() {
  for (const source of sources) {
    for (const first of helpers) {
      for (const second of helpers) {
        for (const consume of consumers) consume(second(first(source())));
      }
    }
  }
}
