import { type Closing, WAIT_UNLESS_STALLED } from "../../../shim/async/exit.js";
import type { AsyncStage } from "../../../shim/async/stage.js";

interface Controller {
  enqueue(value: unknown): void;
  close(): void;
  error(reason: unknown): void;
}

declare const ReadableStream: new (
  source: { pull(controller: Controller): Promise<void>; cancel(reason: unknown): Closing },
  strategy: { highWaterMark: number },
) => object;

export function requireReadableStream(caller: string): void {
  if (typeof ReadableStream === "function") return;
  throw new TypeError(`${caller}: this host has no ReadableStream`);
}

export function streamOf(source: AsyncStage): object {
  let isCancelled = false;
  const pull = (controller: Controller): Promise<void> =>
    new Promise((resolve) => {
      source.pull((outcome, value) => {
        resolve();
        if (isCancelled) return;
        if (outcome === "value") controller.enqueue(value);
        else if (outcome === "error") controller.error(value);
        else controller.close();
      });
    });
  const cancel = (reason: unknown): Closing => {
    isCancelled = true;
    return source.close({ waits: WAIT_UNLESS_STALLED, reason });
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
