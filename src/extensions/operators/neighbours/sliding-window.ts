import { badValue } from "../../../shim/checks.js";
import { optionOf, requireFiniteCount } from "../../contract/arguments.js";

export interface SlidingWindowOptions {
  /** How many values each window starts after the one before. The default is 1. */
  readonly step?: number | undefined;
  /** Whether the windows that the end of the source cuts short are given too. By default they are not. */
  readonly partial?: boolean | undefined;
}

/** Cuts values into windows, each of which is an array that it never touches again. */
type Slider = [
  /** Gives the window that the value completes, if any. */
  add: (value: unknown) => unknown[] | undefined,
  /** After the last value, gives the next short window, if any is wanted. */
  nextPartial: () => unknown[] | undefined,
];

/** Checks the arguments of `slidingWindows`, and returns a maker of the slider for each run. */
export function requireSliding(
  caller: string,
  size: number,
  options: SlidingWindowOptions | undefined,
): () => Slider {
  const length = requireFiniteCount(caller, "size", size, 1);
  const [stride = 1, partial = false] = [
    optionOf(caller, "step", options),
    optionOf(caller, "partial", options),
  ];
  const step = requireFiniteCount(caller, "step", stride, 1);
  if (typeof partial !== "boolean") throw badValue(caller, "partial must be a boolean", partial);
  return () => {
    let window: unknown[] = [];
    // How many values are still to come before the next window starts.
    let gap = 0;
    const slide = (): unknown[] => {
      const finished = window;
      window = window.slice(step);
      gap = step - length;
      return finished;
    };
    return [
      (value) => (gap-- <= 0 && window.push(value) === length ? slide() : undefined),
      () => (partial && window.length > 0 ? slide() : undefined),
    ];
  };
}
