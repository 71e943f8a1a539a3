// Says what to write instead, for calls that are nearly right.

/** Adds a sentence to the message of an error about an argument. */
export function withAdvice(error: Error, advice: string): Error {
  const { message, stack } = error;
  error.message += `. ${advice}`;
  // V8's stack starts with a copy of the message, and is all that a logger prints.
  error.stack = stack?.replace(message, () => error.message);
  return error;
}

const nearMisses = /* @__PURE__ */ new WeakSet<Error>();

/** Marks an error as one that the operator's own advice may answer. */
export function nearMiss(error: Error): Error {
  nearMisses.add(error);
  return error;
}

export function withAdviceForNearMisses<Args extends unknown[], Result>(
  check: (...args: Args) => Result,
  advice: string,
): (...args: Args) => Result {
  return (...args) => {
    try {
      return check(...args);
    } catch (error) {
      throw nearMisses.delete(error as Error) ? withAdvice(error as Error, advice) : error;
    }
  };
}
