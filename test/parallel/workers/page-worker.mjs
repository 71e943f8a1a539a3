// A worker of the page's own, which only calls a job.
import { jobs } from "./jobs.mjs";

setTimeout(() => postMessage(jobs.double(1)), 50);
