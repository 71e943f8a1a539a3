// What an operator is, in both engines. Every form of an operator is made from its definition.

import type { Loop } from "../sync/loop.js";
import { withAdviceForNearMisses } from "./advice.js";
import type { Body } from "./bodies.js";

/** Which of an operator's arguments are sources. The engine checks, opens and closes those. */
export interface SourceArguments {
  /** What a message calls one of them. */
  readonly name: string;
  among(args: unknown[]): unknown[];
}

export const firstArgumentAs = (name: string): SourceArguments => ({
  name,
  among: (args) => [args[0]],
});
export const firstArgument: SourceArguments = /* @__PURE__ */ firstArgumentAs("other");
export const everyArgument: SourceArguments = { name: "each source", among: (args) => args };

/** What the forms must know of an operator, besides its kind. Most operators have none of these. */
export interface Traits {
  readonly sources?: SourceArguments;
  /** What to write instead, for a call that has a key or a source in the place of its options. */
  readonly advice?: string;
  /** An operator that `"refines"` an ordering must directly follow one that has this trait. */
  readonly ordering?: "starts" | "refines";
  /** Whether it shields its source from being closed. */
  readonly keepsOpen?: boolean;
  /** What the bundler plugin compiles it from. The definers in sync/loop-operator.ts set it. */
  readonly loop?: Loop;
}

/** What an operator gives. */
export type OperatorKind =
  /** An iterator, or as a method a query. */
  | "lazy"
  /** The same, but made of the steps of the sync engine's loop. */
  | "step"
  /** A result, or in the async engine a promise of one. */
  | "consumer"
  /** Several iterators over one run, as `tee` does. */
  | "readers"
  /** An object of its own making, which takes over the run, as `peekable` does. */
  | "object"
  /** An iterable with methods of its own, as `memoize` does. As a method it gives a query with those. */
  | "replayable"
  /** An iterable that runs its source when it likes, as `share` does. As a method it gives a query. */
  | "reopening"
  /** Whatever it makes of the source as that was given, unopened, as `into` does. */
  | "direct";

export interface Definition<
  Kind extends OperatorKind = OperatorKind,
  Apply = unknown,
> extends Traits {
  readonly name: string;
  readonly kind: Kind;
  /** The body, as the forms call it: with whatever the user passed. */
  readonly define: (caller: string, ...args: unknown[]) => Apply;
}

export function createDefinition<Kind extends OperatorKind, Apply>(
  name: string,
  kind: Kind,
  body: (caller: string, ...args: never) => Apply,
  traits: Traits | undefined,
): Definition<Kind, Apply> {
  const define = body as Definition<Kind, Apply>["define"];
  const { sources, advice, ordering, keepsOpen, loop } = traits ?? {};
  // All definitions get one shape, since every call of an operator reads one.
  return {
    name,
    kind,
    define: advice ? withAdviceForNearMisses(define, advice) : define,
    sources,
    advice,
    ordering,
    keepsOpen,
    loop,
  };
}

/** An operator as the forms see it: its function, which carries its definition. */
export interface Operator<Defined extends Definition = Definition> {
  (source: unknown, ...args: unknown[]): unknown;
  readonly definition: Defined;
}

/** Makes a function the operator that is declared as `F`. */
export function asOperator<F>(
  definition: Definition,
  call: (source: unknown, ...args: unknown[]) => unknown,
): F {
  return Object.assign(call, { definition }) as F;
}

export function definitionOf(operator: unknown): Definition {
  return (operator as Operator).definition;
}

/** The body of an operator, for another of the same kind to use. */
export function bodyOf<F, Apply = never>(operator: F): Body<F, Apply> {
  return definitionOf(operator).define as Body<F, Apply>;
}

/** Those of a call's arguments that are sources. */
export function sourcesAmong({ sources }: Definition, args: unknown[]): unknown[] {
  return sources ? sources.among(args) : [];
}

/** The error for an operator that refines an ordering, and follows none. */
export function notAnOrdering(caller: string): Error {
  return new TypeError(
    `${caller}: source must be an ordering that has not started, as from orderBy`,
  );
}
