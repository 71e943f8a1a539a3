// Runs every pair of async helpers over several kinds of source, so that the engine can no longer
// specialise the helpers' code to one workload.
import { countUp, generate, pages } from "./data.mjs";

const sources = [
  () => pages[0],
  () => new Set(pages[1]),
  () => generate(pages[2]),
  () => countUp(20),
];

const helpers = [
  (it) => it.map((x) => [x]),
  (it) => it.map(async (x) => x),
  (it) => it.filter((_, index) => index % 3 > 0),
  (it) => it.take(15),
  (it) => it.drop(2),
  (it) => it.flatMap((x) => [x, x]),
];

const consumers = [
  (it) => it.toArray(),
  (it) => it.reduce((count) => count + 1, 0),
  (it) => it.forEach(() => {}),
  (it) => it.some((_, index) => index > 10),
];

export async function mix() {
  for (const source of sources) {
    for (const first of helpers) {
      for (const second of helpers) {
        for (const consume of consumers) {
          await consume(second(first(globalThis.AsyncIterator.from(source()))));
        }
      }
    }
  }
}
