import { requireCallable, requireObject } from "../../../shim/checks.js";
import { afterRealDelay } from "../../async/time.js";
import { type Chunk, pack } from "../chunks.js";
import { packError } from "../errors.js";
import type { Port } from "../host.js";
import type { Greeting, Instructions, Reply, Result } from "../protocol.js";
import { TimeSlice } from "../time-slice.js";
import { BoundChain } from "./bound-chain.js";
import { Outputs } from "./output.js";
import { listenToPool, type Parent } from "./parent.js";
import { ServedJobs } from "./served-jobs.js";

async function work(jobs: ServedJobs, instructions: Instructions, values: Chunk): Promise<Result> {
  const slice = new TimeSlice(instructions.sliceMs, values.length);
  let chain: BoundChain | undefined;
  let used = values.length;
  let error: Result["error"];
  try {
    chain = new BoundChain(jobs, instructions);
    used = await chain.run(values, slice);
  } catch (thrown) {
    error = packError(thrown);
  }
  const items = chain?.fold.items() ?? [];
  const isFinal = chain?.fold.isSatisfied ?? false;
  return { iterwise: "result", items, used, workMs: slice.elapsedMs, isFinal, error };
}

function reply(port: Port, result: Result): void {
  try {
    const [items, transfer] = pack(result.items);
    port.postMessage({ ...result, items }, transfer);
  } catch (cloneError) {
    port.postMessage({ ...result, items: [], error: result.error ?? packError(cloneError) });
  }
}

/** A rejection that nothing handles would go unseen in a web worker, and leave a query waiting. */
function crash(error: unknown): void {
  afterRealDelay(0, () => {
    throw error;
  });
}

function startServing(jobs: ServedJobs): Promise<void> {
  const instructionsByRun = new Map<number, Instructions>();
  const outputs = new Outputs();
  let greeting: Greeting | undefined;

  async function answer(parent: Parent, instructions: Instructions, values: Chunk): Promise<void> {
    await jobs.waitFor(instructions, parent, greeting?.moduleUrl);
    const result = await work(jobs, instructions, values);
    await outputs.flush();
    reply(parent.port, result);
  }

  return listenToPool((request, parent) => {
    switch (request.iterwise) {
      case "hello":
        if (greeting === undefined) parent.port.postMessage({ iterwise: "ready" } satisfies Reply);
        greeting = request;
        break;
      case "outputs":
        outputs.setReaders(request.names);
        break;
      case "chunk":
        if (request.instructions) instructionsByRun.set(request.runId, request.instructions);
        answer(parent, instructionsByRun.get(request.runId)!, request.values).catch(crash);
        break;
      case "forget":
        instructionsByRun.delete(request.runId);
    }
  });
}

let served: ServedJobs | undefined;

/**
 * Offers functions as jobs to the pool that started this worker, and returns them. Anywhere else it
 * only returns them, so that other code can import the module too.
 */
export function serve<Served extends { [Name in keyof Served]: (...args: never) => unknown }>(
  jobs: Served,
): Served {
  const entries = Object.entries(requireObject("serve", "jobs", jobs)).map(
    ([name, job]) => [name, requireCallable("serve", `the job "${name}"`, job).bind(jobs)] as const,
  );
  if (served === undefined) {
    served = new ServedJobs();
    startServing(served).catch(crash);
  }
  served.add(entries);
  return jobs;
}
