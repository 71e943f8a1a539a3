import type { Callback } from "../checks.js";
import { getIteratorDirect, toIterator } from "./open.js";
import { closeAfterError, isDone, iteratorClose, pull, Stage } from "./stage.js";

/** The state is the inner iterator, while there is one. */
type FlatMapStage = Stage<Stage | undefined>;

function stepFlatMap(stage: FlatMapStage): unknown {
  const { source, callback: mapper } = stage;
  for (;;) {
    if (stage.state !== undefined) {
      try {
        const innerValue = pull(stage.state);
        if (!isDone(innerValue)) return innerValue;
      } catch (error) {
        throw closeAfterError(source, error);
      }
    }
    const value = pull(source);
    if (isDone(value)) return value;
    try {
      const mapped = mapper(value, stage.index++);
      const inner = toIterator("Iterator.prototype.flatMap", "the mapper's result", mapped);
      stage.state = getIteratorDirect(inner);
    } catch (error) {
      throw closeAfterError(source, error);
    }
  }
}

function closeFlatMap({ source, state: inner }: FlatMapStage): void {
  try {
    if (inner !== undefined) iteratorClose(inner);
  } catch (error) {
    throw closeAfterError(source, error);
  }
  iteratorClose(source);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMapStage(source: Stage, mapper: Callback): Stage {
  return new Stage<Stage | undefined>(stepFlatMap, source, mapper, undefined, closeFlatMap);
}
