import type { AsyncStage } from "../../../shim/async/stage.js";
import { badValue } from "../../../shim/checks.js";
import { hasMethod } from "../../async/sources/kinds.js";
import {
  type Buffering,
  bufferOptions,
  Mailbox,
  requireEventBuffer,
} from "../../async/stages/mailbox.js";
import { requireOptions } from "../../contract/async-arguments.js";
import type { FromObservableOptions } from "../../contract/async-options.js";
import { asyncReiterable } from "./reiterable.js";
import type { ObservableLike, ObserverLike } from "./types.js";

declare const AbortController: (new () => { readonly signal: unknown; abort(): void }) | undefined;

/** RxJS gives a subscription to end. The browser gives nothing, and follows the signal. */
interface Subscribable {
  subscribe(observer: ObserverLike<unknown>, options: { signal: unknown }): unknown;
}

function subscriptionStage(observable: Subscribable, buffering: Buffering): AsyncStage {
  const controller = typeof AbortController === "function" ? new AbortController() : undefined;
  let subscription: unknown;
  const unsubscribe = (): void => {
    controller?.abort();
    if (hasMethod(subscription, "unsubscribe")) {
      (subscription as { unsubscribe(): void }).unsubscribe();
    }
  };
  const mailbox = new Mailbox(buffering, { onShut: unsubscribe });
  const observer: ObserverLike<unknown> = {
    next: (value) => void mailbox.push(value),
    error: (error) => mailbox.shut("error", error),
    complete: () => mailbox.shut("done"),
  };
  try {
    subscription = observable.subscribe(observer, { signal: controller?.signal });
    // It may have ended, or filled the buffer, before there was a subscription to end.
    if (mailbox.isShut) unsubscribe();
  } catch (error) {
    mailbox.shut("error", error);
  }
  return mailbox.stage;
}

/**
 * The values of an Observable, such as RxJS's or the browser's. Each run subscribes when it starts,
 * and unsubscribes when it ends. An Observable cannot be made to wait, so its values are buffered for
 * a reader that is busy.
 * @example
 * const greetings = {
 *   subscribe(observer: { next(word: string): void; complete(): void }) {
 *     observer.next("hello");
 *     observer.complete();
 *   },
 * };
 * await fromAsync(fromObservable(greetings)).toArray(); // => ["hello"]
 */
export function fromObservable<T>(
  observable: ObservableLike<T>,
  options?: FromObservableOptions,
): AsyncIterable<T> {
  const caller = "fromObservable";
  if (!hasMethod(observable, "subscribe")) {
    throw badValue(caller, "observable must be an object with a subscribe method", observable);
  }
  const given = requireOptions(caller, "options", options, bufferOptions);
  const buffering = requireEventBuffer(caller, given);
  return asyncReiterable(() => subscriptionStage(observable, buffering));
}
