import type { Callback } from "../checks.js";
import { getIteratorDirect, toIterator } from "./open.js";
import { closeAfterError, Stage } from "./stage.js";

/** The state is the inner iterator, while there is one. */
type FlatMapStage = Stage<Stage | undefined>;

function stepFlatMap(stage: FlatMapStage): unknown {
  const { source, callback: mapper } = stage;
  for (;;) {
    if (stage.state !== undefined) {
      try {
        const innerValue = stage.state.pull();
        if (!stage.state.ended) return innerValue;
      } catch (error) {
        throw closeAfterError(source, error);
      }
    }
    const value = source.pull();
    if (source.ended) return value;
    try {
      const mapped = mapper(value, stage.index++);
      const inner = toIterator("Iterator.prototype.flatMap", "the mapper's result", mapped);
      stage.state = getIteratorDirect(inner);
    } catch (error) {
      throw closeAfterError(source, error);
    }
  }
}

function closeFlatMap({ source, state: inner }: FlatMapStage, isReturn?: boolean): void {
  if (!isReturn) return;
  try {
    inner?.close();
  } catch (error) {
    throw closeAfterError(source, error);
  }
  source.close();
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMapStage(source: Stage, mapper: Callback): Stage {
  return new Stage<Stage | undefined>(stepFlatMap, source, mapper, undefined, closeFlatMap);
}
