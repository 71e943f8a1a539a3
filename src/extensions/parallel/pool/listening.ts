// Listens to a worker, in Node's way or in the web's.

import { inNextTurn } from "../../async/time.js";
import type { HostWorker, OutputName, ReadableOutput } from "../host.js";

export interface WorkerListener {
  hear(message: unknown): void;
  /** The worker has exited, crashed or failed to load. May be called again. */
  lose(cause: unknown): void;
}

export function listenTo(worker: HostWorker, listener: WorkerListener): void {
  if ("on" in worker) {
    // Node keeps reading one port while messages arrive on it, which starves timers and the other
    // workers. So each message is handled in a later turn. So is each other event, to keep the order.
    const on = (event: string, handle: (detail: unknown) => void): unknown =>
      worker.on(event, (detail) => inNextTurn(() => handle(detail)));
    on("message", (message) => listener.hear(message));
    on("messageerror", (error) => listener.lose(error));
    on("error", (error) => listener.lose(error));
    on("exit", (exitCode) => {
      const error = new Error(`it exited with code ${exitCode as number}`);
      listener.lose(Object.assign(error, { exitCode }));
    });
    return;
  }
  worker.addEventListener("message", ({ data }) => listener.hear(data));
  worker.addEventListener("messageerror", () =>
    listener.lose(new Error("its reply was unreadable")),
  );
  // Only Bun has this event.
  worker.addEventListener("close", () => listener.lose(new Error("it closed itself")));
  worker.addEventListener("error", (event) => {
    // A query rejects with this error, so the page should not also report it as uncaught.
    event.preventDefault();
    listener.lose(event.error ?? new Error(event.message ?? "its script could not be loaded"));
  });
}

const hasReader = (output: ReadableOutput): boolean =>
  !output.destroyed && output.listenerCount("data") + output.listenerCount("readable") > 0;

/**
 * Reports which of a Node worker's outputs have a reader, at once and after each change. A worker waits
 * for only those to take what it has printed, as it would wait for the others for ever.
 */
export function watchOutputs(worker: HostWorker, report: (names: OutputName[]) => void): void {
  const outputs = (["stdout", "stderr"] as const).filter((name) => worker[name]);
  let reported = "";
  function check(): void {
    const names = outputs.filter((name) => hasReader(worker[name]!));
    if (names.join() === reported) return;
    reported = names.join();
    report(names);
  }
  // "newListener" comes before the listener is added.
  const checkSoon = (): void => void Promise.resolve().then(check);
  for (const name of outputs) {
    for (const event of ["newListener", "removeListener", "close"])
      worker[name]!.on(event, checkSoon);
  }
  check();
}
