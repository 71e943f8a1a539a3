// Adds a job to those of another module, once it has loaded something.
import { serve } from "iterwise/parallel/worker";
import "./jobs.mjs";

const ms = Number(/ms=(\d+)$/.exec(import.meta.url)?.[1] ?? 100);
const factor = await new Promise((resolve) => setTimeout(resolve, ms, 7));
serve({ score: (n) => n * factor });
