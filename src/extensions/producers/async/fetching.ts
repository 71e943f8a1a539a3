// Sources that call out for their values, and try again when that fails.

import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { badValue, requireCallable } from "../../../shim/checks.js";
import { DONE } from "../../../shim/done.js";
import { attemptAll, backOff } from "../../async/attempts.js";
import { givingUp } from "../../async/closing.js";
import { optionalPolicy, requirePolicy } from "../../async/retry-policy.js";
import { Handle } from "../../async/sources/handle.js";
import { isInnerSource, requireInnerSource, whenReady } from "../../async/sources/kinds.js";
import { Run } from "../../async/sources/run.js";
import { CheckedSource } from "../../async/sources/source.js";
import { Outlet } from "../../async/stages/outlet.js";
import { give, type Path, type Routine, routine } from "../../async/stages/routine.js";
import { maySeeSignal, Task } from "../../async/task.js";
import { requireBoolean, requireOptions } from "../../contract/async-arguments.js";
import type { PaginateOptions, RetryPolicy } from "../../contract/async-options.js";
import { timeoutStage } from "../../operators/timing/interrupt.js";
import type { Awaitable, HostAbortSignal, PromisedValues } from "../../contract/async-types.js";
import { asyncReiterable } from "./reiterable.js";

/**
 * The pages of an API, the last one included, each fetched when it is asked for. The first cursor is
 * `undefined`. `signal` aborts if the reader leaves during a fetch. A cursor is typed as a string
 * unless its parameter says otherwise.
 * @example
 * const fetchPage = async (page: number = 1) => ({ page, next: page < 3 ? page + 1 : null });
 * await fromAsync(paginate(fetchPage, { next: ({ next }) => next })).map(({ page }) => page).toArray(); // => [1, 2, 3]
 */
export function paginate<Page, Cursor = string>(
  fetchPage: (cursor: Cursor | undefined, signal: HostAbortSignal) => Awaitable<Page>,
  options: PaginateOptions<Page, Cursor>,
): AsyncIterable<Page> {
  const caller = "paginate";
  const fetchAt = requireCallable(caller, "fetchPage", fetchPage);
  const { next, retry } = requireOptions(caller, "options", options, ["next", "retry"]);
  const cursorAfter = requireCallable(caller, "next", next);
  const policy = optionalPolicy(caller, retry);
  const needsSignals = maySeeSignal(fetchAt, 1);

  return asyncReiterable(() => {
    let fetching: Task | undefined;
    function* fetchAll(): Routine {
      let cursor: unknown;
      do {
        const task = (fetching = new Task(needsSignals));
        const fetchOnce = (): unknown => fetchAt(cursor, task.signal);
        let page: unknown;
        try {
          page = yield policy ? attemptAll(task, policy, fetchOnce) : fetchOnce();
        } finally {
          fetching = undefined;
        }
        // The reader may change the page, so the cursor is taken first.
        try {
          cursor = yield cursorAfter(page, cursor);
          if (Number.isNaN(cursor))
            throw badValue(caller, "next must give a cursor or null", cursor);
        } finally {
          yield give(page);
        }
      } while (cursor !== undefined && cursor !== null);
    }
    return routine([], fetchAll, (exit) => void fetching?.abandon(exit));
  });
}

/** The values of one attempt's source. Its task is abandoned unless the source comes to its end. */
function attemptStage(task: Task, source: AsyncStage): AsyncStage {
  let hasEnded = false;
  const receive: Sink = (outcome, value) => {
    hasEnded = outcome === "done";
    if (outcome === "error") outlet.fail(value, givingUp(value));
    else outlet.forward(outcome, value);
  };
  const outlet: Outlet = new Outlet(
    [source],
    () => source.pull(receive),
    (exit) => (hasEnded ? source.close(exit) : task.abandon(exit, source)),
  );
  return outlet.stage;
}

/**
 * The values of the source that `open` gives, and when that fails, of another. `attempt` counts from
 * 1. Values already given stay given, so `open` can resume after them. `signal` aborts when its
 * attempt fails, or the reader leaves during it. The last error is thrown.
 * @example
 * const open = async (attempt: number) => (attempt < 3 ? Promise.reject(new Error("busy")) : [attempt]);
 * await fromAsync(retry(open, { delayMs: 1 })).toArray(); // => [3]
 */
export function retry<T>(
  open: (attempt: number, signal: HostAbortSignal) => PromisedValues<T, object>,
  policy?: RetryPolicy,
): AsyncIterable<T> {
  const caller = "retry";
  const name = "the result of open";
  const openAttempt = requireCallable(caller, "open", open);
  const checked = requirePolicy(caller, "policy", policy, ["resetOnValue"]);
  const { resetOnValue = false } = policy ?? {};
  const resetsOnValue = requireBoolean(caller, "resetOnValue", resetOnValue);
  const needsSignals = maySeeSignal(openAttempt, 1);

  return asyncReiterable(() => {
    const waits = new Task(false);
    let reading: Task;
    let attempt = 1;
    /** Whether `open` has a mistake, which no other attempt would mend. */
    let isRefused = false;
    const requireValues = (result: unknown): unknown => {
      isRefused = !isInnerSource(result);
      return requireInnerSource(caller, name, result);
    };
    // All attempts share it, so that an iterator which has failed is not read again as an empty one.
    const source = new CheckedSource(caller, name, () =>
      whenReady(openAttempt(attempt, reading.signal), requireValues),
    );

    function startAttempt(): AsyncStage {
      reading = new Task(needsSignals);
      const values = attemptStage(reading, new Handle(source, new Run(), true).stage);
      const { timeoutMs } = checked;
      return timeoutMs === Infinity ? values : timeoutStage(caller, values, timeoutMs);
    }

    function* readAttempts(path: Path): Routine {
      for (; ; attempt++) {
        const values = path.enter(startAttempt());
        try {
          for (let value; (value = yield values) !== DONE;) {
            if (resetsOnValue) attempt = 1;
            yield give(value);
          }
          return;
        } catch (error) {
          if (isRefused) throw error;
          path.exit();
          yield backOff(waits, checked, error, attempt);
        }
      }
    }
    return routine([], readAttempts, (exit) => void waits.abandon(exit));
  });
}
