// The combinator for operators with several sources or phases. They are written as sync generators,
// whose `yield` does the work of an `await` but takes no tick for what is already there.

import { type Handler, isThenable, wait } from "../../../shim/async/flow.js";
import type { Exit } from "../../../shim/async/exit.js";
import { AsyncStage, type Sink } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";
import { closeAll, givingUp } from "../closing.js";
import { Outlet } from "./outlet.js";

/**
 * `yield stage` pulls it, for a value or `DONE`. `yield give(value)` answers a call, and goes on at
 * the next. `yield` of anything else awaits it. Errors are thrown at the `yield`.
 */
export type Routine<Result = void> = Generator<unknown, Result, unknown>;

/** The stages that a routine opens as it goes, which are closed with it, innermost first. */
export interface Path {
  enter(inner: AsyncStage): AsyncStage;
  /** Drops the innermost, which has ended, and returns the one before. */
  exit(): AsyncStage | undefined;
}

class Output {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export const give = (value: unknown): unknown => new Output(value);

/** A routine may give values without end, so once in so many it lets other jobs have a turn. */
const outputsPerTick = 1024;

/**
 * A stage that runs `body` from its first pull. However it ends, all of `sources` are closed. Closing
 * drops the body where it stands, so what that has started is for `onClose` to stop.
 */
export function routine(
  sources: readonly AsyncStage[],
  body: (path: Path) => Routine,
  onClose?: (exit: Exit) => void,
): AsyncStage {
  const inners: AsyncStage[] = [];
  let steps: Routine | undefined = body({
    enter(inner) {
      outlet.stage.attach(inner);
      inners.push(inner);
      // A callback may have closed the stage on the way here.
      if (!outlet.isOpen) void inner.close(givingUp());
      return inner;
    },
    exit() {
      inners.pop();
      return inners[inners.length - 1];
    },
  });
  let input: unknown;
  let isError = false;
  let outputs = 0;

  const receive: Sink = (outcome, value) => {
    input = outcome === "done" ? DONE : value;
    isError = outcome === "error";
    outlet.advance();
  };
  const onValue: Handler = (value) => receive("value", value);
  const onError: Handler = (error) => receive("error", error);
  const onOutput: Handler = (output) => outlet.give((output as Output).value);

  /** Runs the body up to a pull, an output or its end, or until it has to wait. */
  function resume(body: Routine): AsyncStage | Output | "done" | "waiting" {
    let next = isError ? body.throw(input) : body.next(input);
    isError = false;
    for (; !next.done; next = body.next(next.value)) {
      const request = next.value;
      if (request instanceof AsyncStage || request instanceof Output) return request;
      if (isThenable(request)) wait(request, onValue, onError);
      else if (outlet.isOpen) continue;
      return "waiting";
    }
    return "done";
  }

  const step = (): void => {
    let request: ReturnType<typeof resume>;
    try {
      request = resume(steps!);
    } catch (error) {
      return outlet.fail(error);
    }
    if (!outlet.isOpen || request === "waiting") return;
    if (request instanceof AsyncStage) request.pull(receive);
    else if (request === "done") outlet.end();
    else if (outputs++ % outputsPerTick === 0) wait(request, onOutput, onError);
    else outlet.give(request.value);
  };

  const outlet: Outlet = new Outlet(sources, step, (exit) => {
    steps = input = undefined;
    onClose?.(exit);
    return closeAll([...inners].reverse().concat(sources), exit);
  });
  return outlet.stage;
}

/** Gives all the values of a stage. */
export function* giveAll(source: AsyncStage): Routine {
  for (let value; (value = yield source) !== DONE;) yield give(value);
}

/** The members of the one array that `gathering` gives. */
export function spread(gathering: AsyncStage): AsyncStage {
  return routine([gathering], function* () {
    const values = (yield gathering) as unknown[];
    for (let index = 0; index < values.length; index++) yield give(values[index]);
  });
}
