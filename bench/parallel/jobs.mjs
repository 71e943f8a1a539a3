import { serve } from "../../dist/esm/extensions/parallel/worker.js";
import { isPrime, stir } from "./work.mjs";

let kept;

export const jobs = serve({
  stir,
  isPrime,
  stirRow: (row) => stir(row.cost),
  double: (n) => n * 2,
  lengthOf: (text) => text.length,
  bodyLength: ({ body }) => body.length,
  /** Gives a view of one buffer that the worker keeps. */
  cutOut: (start, { length, total }) =>
    (kept ??= new Uint8Array(total)).subarray(start, start + length),
  totalOf: (row) => row.price * row.count,
});
