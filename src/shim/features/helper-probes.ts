// Probes for the eleven helpers and `Iterator.from`. docs/installing.md lists the faults they find.

import { type Callback, requireCallable, toLimit } from "../checks.js";
import { call } from "../intrinsics.js";
import type { Probe } from "./feature.js";
import { checkingFirst, probeSource, refuses, throws } from "./probing.js";

type Helper = Required<Iterator<unknown>>;

/** An argument that the lazy helper of this name accepts. */
export function validArgument(key: PropertyKey): unknown {
  return key === "take" || key === "drop" ? 1 : (value: unknown) => [value];
}

/** Whether `start`, given a source, makes a helper that treats it as the spec says. */
export function helperBehaves(start: (source: object) => unknown): boolean {
  let refusedReentry = false;
  const source = probeSource(() => (refusedReentry = throws(TypeError, () => helper.next())));
  const helper = start(source) as Helper;
  helper.next();
  helper.return();
  const withoutNext = Object.assign(probeSource(), { next: null });
  return (
    refusedReentry &&
    `${source.closings}` === "0" &&
    throws(TypeError, () => (start(withoutNext) as Helper).next())
  );
}

/** Early polyfills passed no index. */
function passesIndex(method: Callback, position: number, ...rest: unknown[]): boolean {
  let index: unknown;
  const callback = (...args: unknown[]): unknown[] => ((index ??= args[position]), args);
  (call(method, probeSource(), callback, ...rest) as Partial<Helper> | undefined)?.next?.();
  return index === 0;
}

function closesWithoutReturn(flatMap: Callback): boolean {
  const source = Object.assign(probeSource(), { return: null });
  const helper = call(flatMap, source, validArgument("flatMap")) as Helper;
  helper.next();
  return helper.return().done === true;
}

function behaves(key: PropertyKey, method: Callback): boolean {
  const isLazyRight = (): boolean =>
    helperBehaves((source) => call(method, source, validArgument(key)));
  switch (key) {
    case "take":
    case "drop":
      return isLazyRight();
    case "map":
    case "filter":
      return passesIndex(method, 1) && isLazyRight();
    case "flatMap":
      return passesIndex(method, 1) && isLazyRight() && closesWithoutReturn(method);
    case "reduce":
      // Without a seed the first index would be 1.
      return passesIndex(method, 2, undefined);
    case "toArray":
      return `${call(method, probeSource()) as string}` === "1,2,3";
    default:
      return passesIndex(method, 1);
  }
}

const withLimitCheck = /* @__PURE__ */ checkingFirst(
  (method) => refuses(method, RangeError, -1) && refuses(method, RangeError, 2 ** 53),
  toLimit,
  "limit",
);

const withCallbackCheck = /* @__PURE__ */ checkingFirst(
  (method) => refuses(method, TypeError, -1),
  requireCallable,
  "the callback",
);

export function helperProbe(key: PropertyKey): Probe {
  const withChecks = key === "take" || key === "drop" ? withLimitCheck : withCallbackCheck;
  return {
    behaves: (method) => behaves(key, method),
    withChecks: key === "toArray" ? undefined : withChecks,
  };
}

export const fromProbe: Probe = {
  behaves: (from) => (from({ return: null }) as Helper).return().done === true,
};
