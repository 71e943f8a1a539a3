// The best that threads can do: each takes the next value from shared memory, with no message.
import { parentPort } from "node:worker_threads";
import { work } from "./work.mjs";

parentPort.on("message", ({ job, values, cursor }) => {
  const call = work[job];
  let total = 0;
  for (let index; (index = Atomics.add(cursor, 0, 1)) < values.length;)
    total += call(values[index]);
  parentPort.postMessage(total);
});
