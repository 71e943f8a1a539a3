// Goes on loading until the test opens its gate.
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import { serve } from "iterwise/parallel/worker";

while (Atomics.load(workerData.gate, 0) === 0) await sleep(2);
serve({ double: (n) => n * 2 });
