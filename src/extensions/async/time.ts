// All that the package asks of the host about time.
//
// A wait that the program asked for goes by the program's clock, so that fake timers drive it: that is
// `Timer` and `now`. The package's own housekeeping must go on though a test has stopped that clock, so
// it goes by the real one: that is `realNow`, `afterRealDelay` and `inNextTurn`.

import { ignore } from "../../shim/async/flow.js";

interface Port {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
}

interface TimeGlobals {
  readonly performance?: { now(): number };
  readonly setTimeout: (callback: () => void, ms: number) => unknown;
  readonly clearTimeout: (handle: unknown) => void;
  readonly setImmediate: (callback: () => void) => unknown;
  readonly clearImmediate: (handle: unknown) => void;
  readonly MessageChannel: new () => { port1: Port; port2: Port };
  /** Only workerd has it. */
  readonly WebSocketPair: unknown;
}

/** The marks that test runners leave on their fakes. */
interface Fake {
  readonly clock?: Record<string, unknown>;
  readonly _isMockFunction?: boolean;
}

/** Stops a callback from being called. It does nothing once the call has been made. */
export type Cancel = () => void;

const globals = globalThis as unknown as TimeGlobals;

/** Hosts fire a timer with a longer delay at once. */
const longestDelay = 0x7fffffff;

/** Milliseconds by the program's clock. It may stand still while timers fire, or step back. */
export function now(): number {
  return (globals.performance ?? Date).now();
}

/** A timer that can be started again and again. With an infinite delay, it sets none. */
export class Timer {
  private handle: unknown = undefined;
  private readonly ms: number;

  constructor(ms: number) {
    this.ms = ms;
  }

  /** Whether it has been started, and has neither fired nor been stopped. */
  get isRunning(): boolean {
    return this.handle !== undefined;
  }

  start(onDue: () => void, ms = this.ms): void {
    if (ms === Infinity) return;
    const fire = (): void => {
      this.handle = undefined;
      if (ms > longestDelay) this.start(onDue, ms - longestDelay);
      else onDue();
    };
    this.handle = globals.setTimeout(fire, Math.min(ms, longestDelay));
  }

  stop(): void {
    if (this.handle === undefined) return;
    globals.clearTimeout(this.handle);
    this.handle = undefined;
  }
}

/** A global as the host made it. The fakes of Vitest, Jest and Sinon keep what they replaced. */
function original<Name extends keyof TimeGlobals>(name: Name): TimeGlobals[Name] | undefined {
  const fake = globals[name] as Fake | undefined;
  // Jest's legacy fakes keep nothing.
  if (fake?._isMockFunction) return undefined;
  return (fake?.clock?.[`_${name}`] ?? fake) as TimeGlobals[Name] | undefined;
}

// These are read on loading, so that no fake installed later is seen.
const realPerformance = /* @__PURE__ */ original("performance");
const realSetTimeout = /* @__PURE__ */ original("setTimeout");
const realClearTimeout = /* @__PURE__ */ original("clearTimeout");
const realSetImmediate = /* @__PURE__ */ original("setImmediate");
const realClearImmediate = /* @__PURE__ */ original("clearImmediate");

/** Milliseconds by the real clock. On Cloudflare even that stands still until the event loop turns. */
export function realNow(): number {
  return (realPerformance ?? Date).now();
}

/** Calls back after `ms` of real time, or never if the host has no timers. */
export function afterRealDelay(ms: number, callback: () => void): Cancel {
  const handle = (realSetTimeout ?? globals.setTimeout)?.(callback, Math.min(ms, longestDelay));
  return () => (realClearTimeout ?? globals.clearTimeout)?.(handle);
}

/** Calls back once the event loop has had a turn, in which timers and I/O can be served. */
export function inNextTurn(callback: () => void): Cancel {
  // In workerd, messages let no timer fire. The delay moves on a clock that goes by timers alone.
  if (globals.WebSocketPair && realSetTimeout) return afterRealDelay(1, callback);
  // Node's own has this key. A `setImmediate` without it may be a fake, or run as a microtask.
  if (realSetImmediate && Symbol.for("nodejs.util.promisify.custom") in realSetImmediate) {
    const handle = realSetImmediate(callback);
    return () => realClearImmediate?.(handle);
  }
  // A message is better than a timer, which a background tab holds back for a second.
  if (globals.MessageChannel) return afterMessage(callback);
  return realSetTimeout ? afterRealDelay(0, callback) : afterMicrotask(callback);
}

function afterMessage(callback: () => void): Cancel {
  const { port1, port2 } = new globals.MessageChannel();
  const close = (): void => {
    port1.onmessage = null;
    port1.close();
  };
  port1.onmessage = () => {
    close();
    callback();
  };
  port2.postMessage(undefined);
  return close;
}

/** For a host with no event loop to turn. */
function afterMicrotask(callback: () => void): Cancel {
  let due = callback;
  void Promise.resolve().then(() => due());
  return () => {
    due = ignore;
  };
}
