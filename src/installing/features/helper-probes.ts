// Probes for the eleven helpers and `Iterator.from`. docs/installing.md lists the faults they find.

import type { Callback } from "../../shim/checks.js";
import { apply, call, defineProperty } from "../../shim/intrinsics.js";
import type { Probe } from "../feature.js";
import { probeSource, refuses, throws } from "../probing.js";

type Closable = Required<Iterator<unknown>>;

function takesLimit(key: PropertyKey): boolean {
  return key === "take" || key === "drop";
}

/** An argument that the lazy helper of this name accepts. */
export function validArgument(key: PropertyKey): unknown {
  return takesLimit(key) ? 1 : (value: unknown) => [value];
}

/** Whether `start`, given a source, makes a helper that treats it as the spec says. */
export function helperBehaves(start: (source: object) => unknown): boolean {
  let helper: Closable;
  let refusedReentry = false;
  function stepAndClose(source: object): void {
    helper = start(source) as Closable;
    helper.next();
    helper.return();
  }
  const source = probeSource({
    onReturn: () => (refusedReentry = throws(TypeError, () => helper.next())),
  });
  stepAndClose(source);
  stepAndClose(probeSource({ return: undefined }));
  stepAndClose(probeSource({ return: null }));
  return (
    refusedReentry &&
    source.closings === "0" &&
    throws(TypeError, () => stepAndClose(probeSource({ next: null })))
  );
}

/**
 * Whether the callback's last argument is an index from 0. Early polyfills passed none, and a
 * `reduce` that takes the seed `undefined` for no seed starts from 1.
 */
function passesIndex(method: Callback): boolean {
  let index: unknown;
  const callback = (...args: unknown[]): unknown[] => {
    index ??= args[args.length - 1];
    return args;
  };
  (call(method, probeSource(), callback, undefined) as Partial<Closable> | undefined)?.next?.();
  return index === 0;
}

/** Whether only the value that is yielded gets read, and none that is skipped. */
function readsOneValue(method: Callback): boolean {
  let reads = 0;
  const next = (): object => ({
    get value() {
      return ++reads;
    },
  });
  return (call(method, { next }, 1) as Closable).next().value === 1;
}

function isLimit(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && (value < 2 ** 53 || value === Infinity);
}

/** Repairs a faulty argument check: `method` gets the plainly valid arguments, `ours` the rest. */
function withChecks(method: Callback, ours: Callback): Callback {
  const hasLimit = takesLimit(ours.name);
  if (hasLimit ? refuses(method, RangeError, 2 ** 53) : refuses(method, TypeError, -1))
    return method;
  // A class, for the reasons given at `methodsOf`.
  class Checked {
    checked(argument: unknown): unknown {
      const isValid = hasLimit ? isLimit(argument) : typeof argument === "function";
      return apply(isValid ? method : ours, this, arguments);
    }
  }
  return defineProperty(Checked.prototype.checked, "name", { value: ours.name });
}

export function lazyProbe(key: PropertyKey): Probe {
  return {
    behaves: (method) =>
      helperBehaves((source) => call(method, source, validArgument(key))) &&
      (takesLimit(key) ? readsOneValue(method) : passesIndex(method)),
    repair: withChecks,
  };
}

export function consumerProbe(key: PropertyKey): Probe {
  return key === "toArray"
    ? { behaves: (method) => `${call(method, probeSource()) as string}` === "1,2,3" }
    : { behaves: passesIndex, repair: withChecks };
}

export const fromProbe: Probe = {
  behaves(from) {
    // A wrapper hands on whatever `next` gives, unchecked.
    const wrapper = from({ next: () => 1, return: null }) as Closable;
    return (wrapper.next() as unknown) === 1 && wrapper.return().done === true;
  },
};
