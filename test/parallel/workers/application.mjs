// A worker of the application's own, which only calls a job.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { jobs } from "./jobs.mjs";

if (workerData?.listens) {
  await sleep(20);
  const [n] = await once(parentPort, "message");
  parentPort.postMessage(jobs.double(n));
} else parentPort.postMessage(jobs.double(1));
