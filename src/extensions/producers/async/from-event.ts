import { badValue } from "../../../shim/checks.js";
import { handOut } from "../../async/operator.js";
import { bufferOptions, Mailbox, requireEventBuffer } from "../../async/stages/mailbox.js";
import { requireBoolean, requireOptions } from "../../contract/async-arguments.js";
import type { FromEventOptions } from "../../contract/async-options.js";
import { hasMethod } from "../../async/sources/kinds.js";
import type { AsyncOneShot } from "../../contract/async-types.js";
import type { EmitterLike, EventOf, EventTargetLike } from "./types.js";

type Listener = (value: unknown) => void;
type Listenable = Record<string, (type: unknown, listener: Listener, options?: object) => void>;
type MethodNames = readonly [add: string, remove: string];

const targetMethods: MethodNames = ["addEventListener", "removeEventListener"];
const emitterMethods: readonly MethodNames[] = [
  ["on", "off"],
  ["addListener", "removeListener"],
];

/** Some have both kinds: a `MessagePort` is a true `EventTarget`, and a socket of `ws` an emitter. */
function listenerMethodsOf(target: unknown): MethodNames | undefined {
  const candidates = hasMethod(target, "dispatchEvent")
    ? [targetMethods, ...emitterMethods]
    : [...emitterMethods, targetMethods];
  return candidates.find((names) => names.every((name) => hasMethod(target, name)));
}

const isEventName = (name: unknown): boolean =>
  typeof name === "string" || typeof name === "symbol";

function requireEventNames(caller: string, name: string, value: unknown): unknown[] {
  const names = Array.isArray(value) ? Array.from<unknown>(value) : [value];
  if (names.every(isEventName)) return names;
  throw badValue(caller, `${name} must be the name of an event, or an array of names`, value);
}

/** Those that are not given are left out, since the default of `passive` depends on the event. */
function listenerOptionsOf(caller: string, given: FromEventOptions): object | undefined {
  const entries = (["capture", "passive"] as const)
    .filter((name) => given[name] !== undefined)
    .map((name): [string, boolean] => [name, requireBoolean(caller, name, given[name]!)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/**
 * The events of an `EventTarget`, or the first argument of an emitter's events. `types` is one name or
 * an array of names. It listens from the call until the run ends, or until an `endOn` event. An
 * emitter's `error` event fails it, unless that is one of the names.
 * @example
 * const target = new EventTarget();
 * const events = fromEvent(target, ["ping", "pong"], { endOn: "close" });
 * for (const type of ["ping", "pong", "close"]) target.dispatchEvent(new Event(type));
 * await fromAsync(events).map((event) => event.type).toArray(); // => ["ping", "pong"]
 */
export function fromEvent<
  Target extends EventTargetLike & { dispatchEvent: unknown },
  Type extends string,
>(
  target: Target,
  types: Type | readonly Type[],
  options?: FromEventOptions,
): AsyncOneShot<EventOf<Target, Type>>;
export function fromEvent<T = unknown>(
  target: EmitterLike | EventTargetLike,
  types: string | symbol | readonly (string | symbol)[],
  options?: FromEventOptions,
): AsyncOneShot<T>;
export function fromEvent(target: unknown, types: unknown, options?: FromEventOptions): unknown {
  const caller = "fromEvent";
  const methods = listenerMethodsOf(target);
  if (!methods) throw badValue(caller, "target must be an EventTarget or an emitter", target);
  const valueNames = requireEventNames(caller, "type", types);
  if (valueNames.length === 0) throw new TypeError(`${caller}: type must name at least one event`);
  const known = [...bufferOptions, "endOn", "capture", "passive"];
  const given = requireOptions(caller, "options", options, known);
  const endNames = given.endOn === undefined ? [] : requireEventNames(caller, "endOn", given.endOn);
  const listenerOptions = listenerOptionsOf(caller, given);
  const isEmitter = methods !== targetMethods;
  const [add, remove] = methods;

  const listeners = new Map<unknown, Listener>();
  const callTarget = (method: string, name: unknown, listener: Listener): void => {
    const listenable = target as Listenable;
    if (listenerOptions && !isEmitter) listenable[method](name, listener, listenerOptions);
    else listenable[method](name, listener);
  };
  const mailbox = new Mailbox(requireEventBuffer(caller, given), {
    onShut: () => listeners.forEach((listener, name) => callTarget(remove, name, listener)),
  });
  const listen = (name: unknown, listener: Listener): void => {
    // A target may emit an event as soon as it has a listener, and so end the source.
    if (listeners.has(name) || mailbox.isShut) return;
    listeners.set(name, listener);
    callTarget(add, name, listener);
  };

  try {
    for (const name of [...valueNames, ...endNames]) {
      const [isValue, isEnd] = [valueNames.includes(name), endNames.includes(name)];
      listen(name, (event) => {
        if (isValue) void mailbox.push(event);
        if (isEnd) mailbox.shut("done");
      });
    }
    if (isEmitter) listen("error", (error) => mailbox.shut("error", error));
  } catch (error) {
    mailbox.shut("done");
    throw error;
  }
  return handOut(mailbox.stage);
}
