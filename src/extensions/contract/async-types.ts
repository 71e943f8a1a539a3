// The types that the async operators' signatures are written in.

import type { AsyncDisposal } from "../../shim/pure/types/disposal.js";
import type { ValueOf, Values } from "./types.js";

/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/** The part of a web `ReadableStream` that is needed to read it. */
export interface ReadableStreamLike<T> {
  getReader(): {
    read(): PromiseLike<{ done: boolean; value?: T | undefined }>;
    cancel(): PromiseLike<void>;
    releaseLock(): void;
  };
}

/** An async iterable or iterator, a web stream, or sync values, which may be promises. */
export type AsyncValues<T> =
  | AsyncIterable<T>
  | AsyncIterator<T, unknown, undefined>
  | ReadableStreamLike<T>
  | Values<Awaitable<T>>;

/** Values, or a promise of them. Without `Promise`, inference gives up on `T`. */
export type PromisedValues<T, Kind = unknown> =
  | (AsyncValues<T> & Kind)
  | Promise<AsyncValues<T> & Kind>
  | PromiseLike<AsyncValues<T> & Kind>;

/** Whatever the async operators read: values, a promise of them, or a function that gives either. */
export type AsyncSource<T> = PromisedValues<T> | (() => PromisedValues<T>);

/** The type of the values of an async source. */
export type AsyncValueOf<S> =
  S extends AsyncIterable<infer T>
    ? T
    : S extends ReadableStreamLike<infer T>
      ? T
      : S extends PromiseLike<infer Made> | (() => infer Made)
        ? AsyncValueOf<Made>
        : S extends AsyncIterator<infer T, unknown, never>
          ? T
          : Awaited<ValueOf<S>>;

/** The values of a union of async sources, where they are not all a `T`. See `OtherValues`. */
export type OtherAsyncValues<S, T> = [S] extends [AsyncSource<T>] ? never : AsyncValueOf<S>;

/** A tuple with a value of each source, or else a `Fill`. */
export type AsyncValuesOf<Sources extends readonly unknown[], Fill = never> = {
  -readonly [I in keyof Sources]: AsyncValueOf<Sources[I]> | Fill;
};

/** An async iterator that can be read once. It has helper methods only where the host's do. */
export interface AsyncOneShot<T> extends AsyncDisposal {
  next(): Promise<IteratorResult<T, undefined>>;
  return(): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): AsyncOneShot<T>;
}

declare const ordering: unique symbol;

/** The result of an ordering, which `thenBy` can refine. */
export interface AsyncOrdered<T> extends AsyncOneShot<T> {
  readonly [ordering]: true;
}

/** An async iterator that can look ahead. Its calls are answered in the order they were made. */
export interface AsyncPeekable<T> extends AsyncOneShot<T> {
  /** What `next()` will return. */
  peek(): Promise<IteratorResult<T, undefined>>;
  /** The next `count` values, or as many as there are. */
  peekMany(count: number): Promise<T[]>;
  [Symbol.asyncIterator](): AsyncPeekable<T>;
}

/** Closes its source on `dispose()`, or at the end of an `await using` block. */
export type AsyncDisposes = AsyncDisposal & { dispose(): Promise<void> };

/** An async iterable that replays what it has read. */
export type AsyncMemoized<T> = AsyncIterable<T> & AsyncDisposes;

/** An async iterable whose readers share one run. */
export interface AsyncShared<T> extends AsyncIterable<T> {}

export type AsyncReducer<T, Total> = (total: Total, value: T, index: number) => Awaitable<Total>;

/** What the async `flat` leaves of a `T`. A depth that is not a literal counts as infinite. */
export type AsyncFlat<T, Depth extends number, Path extends 0[] = []> = Depth extends unknown
  ? Path["length"] extends (number extends Depth ? 20 : Depth | 20)
    ? T
    : T extends string
      ? T
      : T extends Iterable<unknown> | AsyncIterable<unknown> | ReadableStreamLike<unknown>
        ? AsyncFlat<AsyncValueOf<T>, Depth, [...Path, 0]>
        : T
  : never;

/** The part of an `AbortSignal` that is needed to follow it. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** `AbortSignal`, in programs that declare it. */
export type HostAbortSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : AbortSignalLike;

// A generic type can only be had by its name. The directive is a doc comment, to reach the .d.ts.
/** @ts-ignore */
type DeclaredStream<T> = globalThis.ReadableStream<T>;

/** `ReadableStream`, in programs that declare it. */
export type HostReadableStream<T> = typeof globalThis extends { ReadableStream: unknown }
  ? DeclaredStream<T>
  : ReadableStreamLike<T>;
