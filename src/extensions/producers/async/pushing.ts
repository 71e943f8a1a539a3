// Sources whose values come whether or not anybody asks for them.

import { wait } from "../../../shim/async/flow.js";
import { badValue, isObject } from "../../../shim/checks.js";
import { handOut } from "../../async/operator.js";
import { bufferOptions, Mailbox, requireWaitingBuffer } from "../../async/stages/mailbox.js";
import { requireOptions } from "../../contract/async-arguments.js";
import type { ChannelOptions } from "../../contract/async-options.js";
import { hasMethod } from "../../async/sources/kinds.js";
import type { AsyncOneShot } from "../../contract/async-types.js";
import type { Channel } from "./types.js";

/**
 * An async iterator whose values a program pushes with `send`, and ends with `close` or `fail`. A
 * sender that awaits `send` keeps to the pace of the reader.
 * @example
 * const numbers = channel<number>({ capacity: 2 });
 * await Promise.all([numbers.send(1), numbers.send(2)]); // => [true, true]
 * numbers.close();
 * await fromAsync(numbers).toArray(); // => [1, 2]
 */
export function channel<T>(options?: ChannelOptions): Channel<T> {
  const given = requireOptions("channel", "options", options, bufferOptions);
  const mailbox = new Mailbox(requireWaitingBuffer("channel", given, 0));
  return Object.assign(handOut(mailbox.stage) as AsyncOneShot<T>, {
    send: (value: T) => Promise.resolve(mailbox.push(value)),
    close: () => mailbox.shut("done"),
    fail: (error: unknown) => mailbox.shut("error", error),
  }) as Channel<T>;
}

/**
 * The values of promises, in the order in which they settle. A rejection fails the run in its turn,
 * and none is left unhandled.
 * @example
 * const slow = new Promise<string>((resolve) => setTimeout(() => resolve("slow"), 5));
 * await fromAsync(asCompleted([slow, Promise.resolve("quick")])).toArray(); // => ["quick", "slow"]
 */
export function asCompleted<T>(promises: Iterable<T>): AsyncOneShot<Awaited<T>> {
  const caller = "asCompleted";
  if (!isObject(promises) || !hasMethod(promises, Symbol.iterator)) {
    throw badValue(caller, "promises must be an array or another sync iterable", promises);
  }
  const mailbox = new Mailbox({ caller, capacity: Infinity, overflow: "error" });
  let pending = 0;
  const onValue = (value: unknown): void => {
    void mailbox.push(value);
    if (--pending === 0) mailbox.shut("done");
  };
  for (const promise of promises) {
    pending++;
    wait(promise, onValue, (error) => mailbox.shut("error", error));
  }
  if (pending === 0) mailbox.shut("done");
  return handOut(mailbox.stage) as AsyncOneShot<Awaited<T>>;
}
