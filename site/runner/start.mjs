// Runs an example in a worker of its own, which is ended at the time limit.

const TIME_LIMIT_MS = 5000;

/**
 * `onPrint` gets each `{ kind, line, text }`, and `onEnd` is called when the last statement has run
 * or the time is up. Returns a function that stops the run.
 */
export function startRun(code, { packageUrl, onPrint, onEnd }) {
  const worker = new Worker(new URL("./worker.mjs", import.meta.url), { type: "module" });
  let timer;
  let hasEnded = false;

  function stop() {
    clearTimeout(timer);
    worker.terminate();
  }

  function fail(text) {
    stop();
    onPrint({ kind: "error", text });
    onEnd();
  }

  // A worker that has run its last statement lives on till the limit, as its timers may still print.
  const onTimeUp = () =>
    hasEnded ? stop() : fail(`Stopped after ${TIME_LIMIT_MS / 1000} seconds.`);

  worker.onmessage = ({ data }) => {
    if (data.kind === "start") {
      // The time that the package takes to download does not count.
      timer ??= setTimeout(onTimeUp, TIME_LIMIT_MS);
    } else if (data.kind === "end") {
      hasEnded = true;
      onEnd();
    } else {
      onPrint(data);
    }
  };
  worker.onerror = ({ message }) => fail(message ?? "The example could not be started.");
  worker.postMessage({ code, packageUrl });
  return stop;
}
