import type { AsyncStage } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";
import { Pacer } from "../../async/pacer.js";
import { withCloser } from "../../async/stages/outlet.js";
import { SKIP, transform } from "../../async/stages/transform.js";
import { identity } from "../../contract/arguments.js";
import { mergeStage } from "./merge.js";

/** A value of the source at `place`. It is `DONE` if that source ended with none. */
type Update = readonly [place: number, value: unknown];

function updatesOf(source: AsyncStage, place: number): AsyncStage {
  let isEmpty = true;
  const toUpdate = (value: unknown): Update => {
    isEmpty = false;
    return [place, value];
  };
  return transform(source, identity, toUpdate, () => (isEmpty ? toUpdate(DONE) : DONE));
}

export function combineLatestStage(sources: readonly AsyncStage[]): AsyncStage {
  const latest: unknown[] = sources.map(() => DONE);
  let missing = sources.length;

  const combined = transform(mergeStage(sources.map(updatesOf)), identity, (update) => {
    const [place, value] = update as Update;
    if (value === DONE) return DONE;
    if (latest[place] === DONE) missing--;
    latest[place] = value;
    return missing === 0 ? latest.slice() : SKIP;
  });
  // A source that never waits would otherwise keep the others from ever giving a value.
  const stage = withCloser(combined, (exit) => {
    pacer.stop();
    return combined.close(exit);
  });
  const pacer = new Pacer(stage);
  return stage;
}
