import { Worker } from "node:worker_threads";

function buffersIn(value) {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Workers that add up the sizes of the buffers in their messages, in both directions. */
export function meteredWorkers() {
  let bytes = 0;
  function weigh(message) {
    for (const buffer of new Set(buffersIn(message))) bytes += buffer.byteLength;
  }

  class MeteredWorker extends Worker {
    postMessage(message, transfer) {
      weigh(message);
      super.postMessage(message, transfer);
    }
  }

  return {
    makeWorker: () => new MeteredWorker(new URL("jobs.mjs", import.meta.url)).on("message", weigh),
    takeBytes() {
      const taken = bytes;
      bytes = 0;
      return taken;
    },
  };
}
