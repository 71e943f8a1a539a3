// These merge with `esnext.disposable`. Referring to that lib would also declare `DisposableStack`,
// which is not installed.

declare global {
  interface SymbolConstructor {
    /** The key of the method that `using` calls. */
    readonly dispose: unique symbol;
    /** The key of the method that `await using` calls. */
    readonly asyncDispose: unique symbol;
  }

  interface Disposable {
    /** Frees what the object holds. An iterator calls its `return`, if it has one. */
    [Symbol.dispose](): void;
  }

  interface AsyncDisposable {
    /** Frees what the object holds. An async iterator calls its `return`, if it has one. */
    [Symbol.asyncDispose](): PromiseLike<void>;
  }

  interface IteratorObject<T, TReturn, TNext> extends Disposable {}

  interface AsyncIteratorObject<T, TReturn, TNext> extends AsyncDisposable {}
}

export {};
