// The types that the async sources' signatures are written in.

import type { AsyncOneShot } from "../../contract/async-types.js";

/** An async iterator whose values a program pushes. */
export interface Channel<T> extends AsyncOneShot<T> {
  /** True once the value is taken or buffered. False if it was dropped, or the reader has left. */
  readonly send: (value: T) => Promise<boolean>;
  /** Ends the channel after the values already sent. */
  readonly close: () => void;
  /** Fails the channel after the values already sent. */
  readonly fail: (error: unknown) => void;
}

/** The part of an `EventTarget` that is needed to listen to it. */
export interface EventTargetLike {
  addEventListener(type: never, listener: never): void;
  removeEventListener(type: never, listener: never): void;
}

/** The part of an emitter, such as Node's `EventEmitter`, that is needed to listen to it. */
export type EmitterLike =
  | { on(type: never, listener: never): unknown; off(type: never, listener: never): unknown }
  | {
      addListener(type: never, listener: never): unknown;
      removeListener(type: never, listener: never): unknown;
    };

/** Node's types do not say what the events of a `MessagePort` hold. */
export type MessageData<Target, Type> = [Target, Type] extends [{ postMessage: unknown }, "message"]
  ? { readonly data: unknown }
  : unknown;

/** The event that a target's `on…` property takes, or else what its listeners are said to take. */
export type EventOf<Target, Type extends string> = Type extends unknown
  ? `on${Type}` extends keyof Target
    ? NonNullable<Target[`on${Type}`]> extends (event: infer Event, ...rest: never) => unknown
      ? Event
      : unknown
    : Target extends { dispatchEvent(event: infer Event): unknown }
      ? Event & MessageData<Target, Type>
      : unknown
  : never;

/** What an Observable tells of its values, its failure and its end. */
export interface ObserverLike<T> {
  next: (value: T) => void;
  error: (error: unknown) => void;
  complete: () => void;
}

/** The part of an Observable, such as RxJS's or the browser's, that is needed to read it. */
export interface ObservableLike<T> {
  subscribe(observer: ObserverLike<T>): unknown;
  /** It is never called. TypeScript finds `T` here, as it cannot in the overloads of RxJS's `subscribe`. */
  forEach?(visit: (value: T) => void, ...rest: never): unknown;
}
