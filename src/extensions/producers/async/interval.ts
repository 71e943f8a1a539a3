import { requireFiniteDuration } from "../../contract/async-arguments.js";
import { Outlet } from "../../async/stages/outlet.js";
import { Timer } from "../../async/time.js";
import { asyncReiterable } from "./reiterable.js";

/**
 * 0, 1, 2 and so on, the first after `ms` and each at least `ms` after the one before. A slow reader
 * therefore gets no burst.
 * @example
 * await fromAsync(interval(1)).take(3).toArray(); // => [0, 1, 2]
 */
export function interval(ms: number): AsyncIterable<number> {
  requireFiniteDuration("interval", "ms", ms);
  return asyncReiterable(() => {
    const timer = new Timer(ms);
    let clock: "stopped" | "running" | "due" = "stopped";
    let count = 0;
    const onDue = (): void => {
      clock = "due";
      outlet.advance();
    };
    const step = (): void => {
      if (clock === "running" || !outlet.isWaiting) return;
      const isDue = clock === "due";
      clock = "running";
      timer.start(onDue);
      if (isDue) outlet.give(count++);
    };
    const outlet: Outlet = new Outlet([], step, (): undefined => {
      timer.stop();
    });
    return outlet.stage;
  });
}
