import { ignore } from "../../../shim/async/flow.js";
import { secondRunError } from "../../sync/input.js";
import { notASource } from "../../sync/open.js";
import {
  hasMethod,
  isAsyncSource,
  isIterableObject,
  isLineReader,
  isNodeStream,
  isPromise,
} from "./kinds.js";
import { holdErrors } from "./node-stream.js";
import { holdLines } from "./readline.js";

/** A value that was given as a source. Each run opens it anew, through a handle. */
export class CheckedSource {
  readonly caller: string;
  readonly name: string;
  readonly value: unknown;
  /** Whether any run has opened it or closed it. */
  isTouched = false;
  /** The stream or the iterator that the last run used up. */
  private spent: unknown;

  constructor(caller: string, name: string, value: unknown) {
    this.caller = caller;
    this.name = name;
    this.value = value;
  }

  /** Refuses a stream or an iterator that the last run had too. */
  spend(oneShot: object): void {
    if (oneShot === this.spent) throw secondRunError(this.caller, this.name);
    this.spent = oneShot;
  }
}

/** Keeps the lines and the errors that come before a run, which may start much later. */
function listenEarly(value: unknown): void {
  if (isNodeStream(value)) holdErrors(value);
  else if (isLineReader(value)) holdLines(value);
  else if (isPromise(value)) Promise.resolve(value).then(listenEarly).catch(ignore);
}

/** Points to the stream, if the value is a response or a child process, which only holds one. */
function notAnAsyncSource(caller: string, name: string, value: unknown): Error {
  const holder = value as Record<string, unknown> | undefined;
  const part = ["body", "stdout"].find((key) => isIterableObject(holder?.[key]));
  const got = `${caller}: ${name} must be iterable, got an object`;
  if (part) return new TypeError(`${got}. Pass its ${part}`);
  if (hasMethod(value, "subscribe")) return new TypeError(`${got}. Use fromObservable`);
  return notASource(caller, name, value);
}

export function requireSource(caller: string, name: string, value: unknown): CheckedSource {
  if (!isAsyncSource(value)) throw notAnAsyncSource(caller, name, value);
  listenEarly(value);
  return new CheckedSource(caller, name, value);
}
