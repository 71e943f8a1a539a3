// A worker's end of the line to its pool. A module of jobs may also be imported by a worker that is no
// pool's, such as a test runner's, and must not disturb that one.

import { ignore } from "../../../shim/async/flow.js";
import type { Cancel } from "../../async/time.js";
import { hasNodeThreads, host, nodeModule } from "../host.js";
import type { NodeThreads, ParentPort, Port, WebWorkerScope } from "../host.js";
import { POOL_MARK, type Reply, type Request } from "../protocol.js";

export interface Parent {
  readonly port: Port;
  /** Calls back once this thread has nothing left to wait for but its pool, if the host can tell. */
  whenIdle(callback: () => void): Cancel;
}

type Hear = (request: Request, parent: Parent) => void;

const isRequest = (message: unknown): message is Request =>
  (message as Request | undefined)?.iterwise !== undefined;

/** Thrown where nothing catches it, so that the pool sees the worker fail. */
function failToRead(cause: unknown): never {
  throw new Error("a message from the pool could not be read", { cause });
}

function webWorkerScope(): WebWorkerScope | undefined {
  const scope: unknown = host;
  return host.WorkerGlobalScope && scope instanceof host.WorkerGlobalScope ? scope : undefined;
}

let isListening = false;

/**
 * In a module that webpack has bundled, a failure to load can be a mere unhandled rejection, of which
 * a page never hears. This makes it the worker's error, as it is in Node.
 */
export function reportFailureToLoad(): void {
  webWorkerScope()?.addEventListener("unhandledrejection", ({ reason }) => {
    if (!isListening) throw reason;
  });
}

function listenOnWeb(scope: WebWorkerScope, hear: Hear): void {
  const parent = { port: scope, whenIdle: () => ignore };
  let hasPool = false;
  function adoptPool(): void {
    hasPool = true;
    scope.addEventListener("messageerror", ({ data }) => failToRead(data));
    // No event tells a page that its worker has closed itself.
    const { close } = scope;
    scope.close = () => {
      scope.postMessage({ iterwise: "closed" } satisfies Reply);
      close.call(scope);
    };
  }
  scope.addEventListener("message", ({ data }) => {
    if (!isRequest(data)) return;
    if (!hasPool) adoptPool();
    hear(data, parent);
  });
}

/** Lets the thread run out of things to do, and stops it from exiting when it has. */
function whenOutOfWork(port: ParentPort, callback: () => void): Cancel {
  // The user's code may be waiting for a message of its own.
  if (port.listenerCount("message") !== 1) return ignore;
  function stay(): void {
    port.ref();
    callback();
  }
  port.unref();
  host.process!.once("beforeExit", stay);
  return () => {
    port.ref();
    host.process!.off("beforeExit", stay);
  };
}

/**
 * A listener would keep a Node worker alive, and take messages that wait for a listener of the user's.
 * So one is added only where there is a sign of a pool.
 */
function listenInNode(threads: NodeThreads, port: ParentPort, hear: Hear): void {
  const isLikeNodes = port instanceof threads.MessagePort;
  const parent: Parent = {
    port,
    whenIdle: (callback) => (isLikeNodes ? whenOutOfWork(port, callback) : ignore),
  };
  function listen(): void {
    port.on("message", (message) => isRequest(message) && hear(message, parent));
    port.on("messageerror", failToRead);
  }
  // Deno and older versions of Bun only imitate Node's port, and may give no sign.
  if (!isLikeNodes || threads.getEnvironmentData(POOL_MARK)) {
    // The workers that this one starts would inherit the mark.
    threads.setEnvironmentData(POOL_MARK, undefined);
    return listen();
  }
  // A worker that was made before its pool asked for one has no mark, but has been greeted.
  host.process!.once("beforeExit", () => {
    for (let unread; (unread = threads.receiveMessageOnPort(port));) {
      if (isRequest(unread.message)) return listen();
    }
  });
}

/** Calls `hear` with each request of the pool that started this thread, if one did. */
export async function listenToPool(hear: Hear): Promise<void> {
  isListening = true;
  const threads = hasNodeThreads() ? await nodeModule("worker_threads") : undefined;
  if (threads?.parentPort) return listenInNode(threads, threads.parentPort, hear);
  const scope = webWorkerScope();
  if (scope) listenOnWeb(scope, hear);
}
