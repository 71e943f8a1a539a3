import type { AsyncStage } from "../../../shim/async/stage.js";
import type { Callback } from "../../../shim/checks.js";
import type { OnStage } from "../../async/operator.js";
import { Handle } from "../../async/sources/handle.js";
import { give, routine } from "../../async/stages/routine.js";
import { absorb, callEach } from "../../async/stages/transform.js";
import { notAnOrdering } from "../../contract/definition.js";
import type { Limitable } from "./async-limit.js";
import type { Level } from "./levels.js";
import { Sorter } from "./sorter.js";

/** What later operators may add to, until the ordering starts. */
class AsyncOrdering implements Limitable {
  readonly levels: Level[];
  limit = Infinity;
  hasStarted = false;

  constructor(levels: Level[]) {
    this.levels = levels.slice();
  }

  keepFirst(count: number): void {
    this.limit = count;
  }
}

function sorted(source: AsyncStage, { levels, limit }: AsyncOrdering): AsyncStage {
  const sorter = new Sorter(levels, limit);
  const keys: unknown[] = levels.map(() => undefined);
  const keyReaders: Callback[] = levels.map(({ keyOf }) => keyOf);
  return absorb(
    source,
    callEach(keyReaders, keys),
    (_, value) => sorter.add(value, keys),
    () => sorter.finish(),
  );
}

export function startOrdering(levels: Level[]): OnStage {
  return (source) => {
    const ordering = new AsyncOrdering(levels);
    const stage = routine([source], function* (path) {
      ordering.hasStarted = true;
      const values = (yield path.enter(sorted(source, ordering))) as unknown[];
      path.exit();
      for (let index = 0; index < values.length; index++) yield give(values[index]);
    });
    stage.origin = ordering;
    return stage;
  };
}

export function refineOrdering(caller: string, level: Level): OnStage {
  return (source) => {
    let stage: AsyncStage | undefined = source;
    while (stage?.origin instanceof Handle && !stage.ended) stage = stage.origin.opened();
    const ordering = stage?.origin;
    if (!(ordering instanceof AsyncOrdering) || ordering.hasStarted || stage!.ended) {
      throw notAnOrdering(caller);
    }
    ordering.levels.push(level);
    return source;
  };
}
