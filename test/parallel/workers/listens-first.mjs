// Its own listener takes the pool's first greeting.
import { once } from "node:events";
import { parentPort } from "node:worker_threads";

await once(parentPort, "message");
await import("./jobs.mjs");
