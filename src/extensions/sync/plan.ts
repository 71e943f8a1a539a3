// A plan is a source and a row of steps, as data. It never changes, so Queries share their beginnings.

import type { Callback } from "../../shim/checks.js";
import type { MaybeEquality, Selector } from "../contract/arguments.js";
import type { Gate, OpenInner, PartAt } from "./cell.js";
import type { Input } from "./input.js";
import { Kind } from "./kind.js";
import { abandon } from "./open.js";
import type { Opener } from "./operator.js";

/** The key of a Query's method that gives its plan. */
export const planKey: unique symbol = /* @__PURE__ */ Symbol("plan");

/** What a link of each kind holds: its callback, its argument, and for a `Gate` its `start`. */
interface LinkParts {
  /** Without a predicate, the link does nothing. That lets an operator always add the same links. */
  [Kind.Filter]: [predicate: Callback | undefined];
  [Kind.Map]: [mapper: Callback];
  [Kind.Reject]: [predicate: Callback];
  [Kind.Tap]: [procedure: Callback];
  [Kind.TakeWhile]: [predicate: Callback];
  [Kind.DropWhile]: [predicate: Callback];
  [Kind.Take]: [callback: undefined, limit: number];
  [Kind.Drop]: [callback: undefined, limit: number];
  /** `start` makes the gate of one run. */
  [Kind.Gate]: [key: Selector, equality: MaybeEquality, start: (equality: MaybeEquality) => Gate];
  [Kind.Expand]: [children: Selector, open: OpenInner];
  /** As with `Filter`, the link does nothing without its callback. */
  [Kind.Combine]: [combine: Callback | undefined];
  [Kind.Source]: [callback: undefined, input: Input];
  [Kind.Opener]: [callback: undefined, opener: Opener];
  [Kind.Append]: [callback: undefined, inputs: readonly Input[]];
  [Kind.Prepend]: [callback: undefined, inputs: readonly Input[]];
}

type LinkKind = keyof LinkParts;

/** Links of all kinds are of this one class, so that the code which reads them sees one shape. */
class Link<Of extends LinkKind, Held extends unknown[]> {
  declare readonly previous: Plan | undefined;
  declare readonly kind: Of;
  /** The operator's name, for messages. */
  declare readonly caller: string;
  declare readonly callback: PartAt<Held, 0>;
  declare readonly argument: PartAt<Held, 1>;
  declare readonly start: PartAt<Held, 2>;

  constructor(
    previous: Plan | undefined,
    kind: Of,
    caller: string,
    callback: never,
    argument: never,
    start: never,
  ) {
    this.previous = previous;
    this.kind = kind;
    this.caller = caller;
    this.callback = callback;
    this.argument = argument;
    this.start = start;
  }
}

/** The last link of a plan, and by way of `previous` the whole of it. */
export type Plan<Of extends LinkKind = LinkKind> = { [K in Of]: Link<K, LinkParts[K]> }[Of];

export const Plan = Link as unknown as {
  new <Of extends LinkKind>(
    previous: Plan | undefined,
    kind: Of,
    caller: string,
    ...parts: LinkParts[Of]
  ): Plan<Of>;
  [Symbol.hasInstance](value: unknown): value is Plan;
};

/** Puts the links that an operator has just made after a plan. Nothing else has seen them yet. */
export function attached(last: Plan, plan: Plan): Plan {
  let first: { previous: Plan | undefined } = last;
  while (first.previous !== undefined) first = first.previous;
  first.previous = plan;
  return last;
}

/** Whether a link passes every value on untouched, so that a run leaves it out. */
export function isIdle({ kind, callback }: Plan): boolean {
  return callback === undefined && (kind === Kind.Filter || kind === Kind.Combine);
}

/** How many values a link reads at most, to give `wanted`. */
export function neededBy(link: Plan, wanted: number): number {
  if (link.kind === Kind.Take) return Math.min(wanted, link.argument);
  if (link.kind === Kind.Drop) return wanted + link.argument;
  return link.kind === Kind.Map || link.kind === Kind.Tap || isIdle(link) ? wanted : Infinity;
}

/** The plan of a Query of either entry. */
export function planBehind(source: unknown): Plan | undefined {
  if (Array.isArray(source)) return undefined;
  return (source as { [planKey]?(): Plan } | undefined)?.[planKey]?.();
}

/** The sources that a run would close, first to last. */
export function inputsOf(plan: Plan): Input[] {
  const groups: (readonly Input[])[] = [];
  for (let link: Plan | undefined = plan; link; link = link.previous) {
    const { kind, argument }: Plan = link;
    if (kind === Kind.Source) groups.push([argument]);
    else if (kind === Kind.Append) groups.push(argument);
    else if (kind === Kind.Opener) {
      if (argument.traits.keepsOpen) break;
      groups.push(argument.inputs);
    }
  }
  return groups.reverse().flat();
}

/**
 * Closes what waited for a call or a start that has failed: the plan's one-shot sources that no run
 * has opened, and the `others` among the call's arguments.
 */
export function abandonCall(plan: Plan, others: unknown[] = []): void {
  abandon([...inputsOf(plan).map((input) => input.surrender()), ...others]);
}
