// What the helpers accept as input. These types ask for `next()` alone, as the helpers do, so they
// admit a generator whatever it expects to be sent.

/** An iterable, or a bare iterator. */
export type IteratorSource<T, TReturn = unknown> = StepSource<IteratorResult<T, TReturn>>;

/** An iterable or a bare iterator, async or sync. A sync one may hold promises of its values. */
export type AsyncIteratorSource<T, TReturn = unknown> =
  | AsyncStepSource<IteratorResult<T, TReturn>>
  | IteratorSource<T | PromiseLike<T>, TReturn>;

/** What `next()` may return. Unlike in `IteratorResult`, the last step needs no `value`. */
export interface IteratorStep {
  done?: boolean | undefined;
  value?: unknown;
}

// A step is inferred whole and taken apart afterwards, because inferring `T` from a union with an
// optional `value` would add `undefined` to it, even for arrays.
export type StepSource<Step> = { [Symbol.iterator](): { next(): Step } } | { next(): Step };

export type AsyncStepSource<Step> =
  | { [Symbol.asyncIterator](): { next(): PromiseLike<Step> } }
  | { next(): PromiseLike<Step> };

/** The values that steps of this type yield. */
export type StepValue<Step> = Step extends { done: true }
  ? never
  : Step extends { value: infer T }
    ? T
    : never;

/** The value of the last step. Where that is `any`, as `Iterable<T>` has it, `undefined`. */
export type StepReturn<Step> = Step extends { done?: false | undefined; value: unknown }
  ? never
  : Step extends { value: infer TReturn }
    ? 0 extends 1 & TReturn
      ? undefined
      : TReturn
    : undefined;

/** The values that an iterable or a bare iterator yields. */
export type SourceValue<Source> = Source extends { [Symbol.iterator](): { next(): infer Step } }
  ? StepValue<Step>
  : Source extends { next(): infer Step }
    ? StepValue<Step>
    : never;
