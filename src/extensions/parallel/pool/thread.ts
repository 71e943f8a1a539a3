import { ignore } from "../../../shim/async/flow.js";
import { describe } from "../../../shim/checks.js";
import { afterRealDelay, type Cancel, realNow } from "../../async/time.js";
import { type Chunk, pack } from "../chunks.js";
import type { HostWorker } from "../host.js";
import type { Instructions, Reply, Request, Result } from "../protocol.js";
import { trimViews } from "../views.js";
import type { Launcher } from "./launcher.js";
import { listenTo, watchOutputs, type WorkerListener } from "./listening.js";

/** How long a worker may go on with a chunk that is no longer wanted. It may be stuck. */
const GRACE_MS = 500;
/** A greeting is repeated this often, since a web worker drops what comes before it listens. */
const GREETING_MS = 20;

/** A chunk to be worked on, and where its outcome goes. */
export interface Assignment {
  readonly values: Chunk;
  finish(result: Result, sendMs: number): void;
  /** The chunk, or the instructions with it, could not be cloned. */
  refuse(error: unknown): void;
}

/** A run of a query, as the pool sees it. */
export interface Client {
  readonly id: number;
  readonly instructions: Instructions;
  /** How many chunks it could hand out now. */
  countReady(): number;
  takeAssignment(): Assignment;
  fail(error: unknown): void;
}

export function workerFailure(what: string, cause: unknown, advice?: string): Error {
  const detail = (cause as Error | undefined)?.message ?? describe(cause);
  const message = `parallel: a worker ${what}: ${detail}`;
  return new Error(advice === undefined ? message : `${message}\n${advice}`, { cause });
}

/** One worker, from its start to its end. */
export class Thread implements WorkerListener {
  state: "starting" | "free" | "busy" | "ended" = "starting";
  /** Settles once the worker has been ended. */
  ending: Promise<unknown> | undefined;
  private readonly launcher: Launcher;
  private readonly worker: HostWorker;
  private readonly onChange: () => void;
  /** The runs whose instructions the worker has. */
  private readonly knownRuns = new Set<number>();
  /** The run that it was started for, or whose chunk it has. That one fails if the worker does. */
  private client: Client | undefined;
  private assignment: Assignment | undefined;
  private sendMs = 0;
  /** Stops the greetings of a worker that is starting, or the grace period of one that is busy. */
  private cancelTimer: Cancel = ignore;
  private isNeeded = true;

  constructor(launcher: Launcher, client: Client, onChange: () => void) {
    this.launcher = launcher;
    this.worker = launcher.launch();
    this.client = client;
    this.onChange = onChange;
    listenTo(this.worker, this);
    this.greet();
  }

  workFor(client: Client): void {
    const assignment = client.takeAssignment();
    const start = realNow();
    try {
      this.postChunk(client, assignment.values);
    } catch (error) {
      return assignment.refuse(error);
    }
    this.sendMs = realNow() - start;
    this.knownRuns.add(client.id);
    this.state = "busy";
    this.client = client;
    this.assignment = assignment;
  }

  /** Lets go of a run that has ended. */
  release(client: Client, isAborted: boolean): void {
    if (this.knownRuns.delete(client.id)) this.post({ iterwise: "forget", runId: client.id });
    if (this.client !== client) return;
    this.client = this.assignment = undefined;
    // A worker that is starting is kept, or queries that give up sooner would never be served.
    if (this.state !== "busy") return;
    if (isAborted) this.end();
    else this.cancelTimer = afterRealDelay(GRACE_MS, () => this.lose(undefined));
  }

  /** A worker keeps the process alive only while it has work, or some waits for it. */
  setNeeded(isNeeded: boolean): void {
    if (isNeeded === this.isNeeded || this.state === "ended") return;
    this.isNeeded = isNeeded;
    if (isNeeded) this.worker.ref?.();
    else this.worker.unref?.();
    if (this.state !== "starting") return;
    if (isNeeded) this.greet();
    else this.cancelTimer();
  }

  hear(message: unknown): void {
    const reply = message as Reply | undefined;
    if (reply?.iterwise === "closed") this.lose(new Error("it closed itself"));
    else if (reply?.iterwise === "result" && this.state === "busy") this.becomeFree(reply);
    else if (reply?.iterwise === "ready" && this.state === "starting") {
      watchOutputs(this.worker, (names) => this.post({ iterwise: "outputs", names }));
      this.becomeFree();
    }
  }

  lose(cause: unknown): void {
    if (this.state === "ended") return;
    const { client } = this;
    const failure =
      this.state === "starting"
        ? workerFailure("failed before it called serve()", cause, this.launcher.adviseOn(cause))
        : workerFailure("failed", cause);
    this.end();
    client?.fail(failure);
    this.onChange();
  }

  end(): void {
    if (this.state === "ended") return;
    this.vacate("ended");
    // The process has to stay until the worker is gone, or `close()` would never settle.
    this.worker.ref?.();
    this.ending = Promise.resolve(this.worker.terminate());
  }

  private greet(): void {
    this.post({ iterwise: "hello", moduleUrl: this.launcher.moduleUrl });
    this.cancelTimer = afterRealDelay(GREETING_MS, () => this.greet());
  }

  private becomeFree(result?: Result): void {
    const { assignment } = this;
    this.vacate("free");
    if (result) assignment?.finish(result, this.sendMs);
    this.onChange();
  }

  private vacate(state: "free" | "ended"): void {
    this.cancelTimer();
    this.client = this.assignment = undefined;
    this.state = state;
  }

  private postChunk(client: Client, chunk: Chunk): void {
    const runId = client.id;
    const unsent = this.knownRuns.has(runId) ? undefined : client.instructions;
    // The instructions outlast the chunk, so their views get a buffer of their own.
    const [instructions, instructionBuffers] = trimViews(unsent);
    const [values, valueBuffers] = pack(chunk);
    const transfer = [...instructionBuffers, ...valueBuffers];
    this.post({ iterwise: "chunk", runId, instructions, values }, transfer);
  }

  private post(request: Request, transfer: unknown[] = []): void {
    if (this.state !== "ended") this.worker.postMessage(request, transfer);
  }
}
