import { DONE, iteratorClose, pull, skip, Stage } from "./stage.js";

function stepTake(stage: Stage<number>): unknown {
  if (stage.index++ < stage.state) return pull(stage.source);
  iteratorClose(stage.source);
  return DONE;
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function takeStage(source: Stage, limit: number): Stage {
  return new Stage(stepTake, source, undefined, limit);
}

function stepDrop(stage: Stage<number>): unknown {
  const { source, state: limit } = stage;
  for (; stage.index < limit; stage.index++) {
    if (!skip(source)) return DONE;
  }
  return pull(source);
}

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function dropStage(source: Stage, limit: number): Stage {
  return new Stage(stepDrop, source, undefined, limit);
}
