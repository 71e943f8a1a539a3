// The search behind `some`, `every` and `find`.

import type { Callback } from "../checks.js";
import { Sink } from "./enums.js";
import { Pipeline } from "./pipeline.js";
import { DONE, type Stage } from "./stage.js";

/**
 * The first value for which the predicate's truth is `wanted`, or `DONE`: the loop of `some`, `every`
 * and https://tc39.es/ecma262/#sec-iterator.prototype.find
 */
export function searchStage(source: Stage, predicate: Callback, wanted: boolean): unknown {
  const value = new Pipeline(Sink.Search, source).run(predicate, !wanted);
  if (value !== DONE) source.close();
  return value;
}
