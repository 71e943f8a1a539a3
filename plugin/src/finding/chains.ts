// Follows each `from`, `fromAsync` and `pipe` to the end of its chain, and decides whether that is closed.

import type { Argument, CallExpression, Node } from "oxc-parser";
import { type Chain, roleOf, type Start } from "../printing/index.js";
import { startsChain, type Use } from "./imports.js";
import { parentAs, type Path, unwrap, withWrappers } from "./paths.js";
import { reasons } from "./reasons.js";
import type { Reference } from "./survey.js";

/** The call of an operator, as a method or as a step of a pipe. */
export interface WrittenCall {
  readonly name: string;
  readonly args: readonly Argument[];
}

export interface ClosedChain {
  readonly start: Start;
  readonly end: Chain["end"];
  /** The expression that the call of the compiled function replaces. */
  readonly node: Node;
  readonly source: Argument;
  readonly calls: readonly WrittenCall[];
  /** The uses of imports that go with that expression. */
  readonly references: readonly Reference[];
}

export interface FoundChain {
  readonly offset: number;
  /** The names of its start and its operators, as far as it could be followed. */
  readonly names: readonly string[];
  /** The chain, or the reason to leave it alone. */
  readonly outcome: ClosedChain | string;
}

type CallPath = Path & { readonly node: CallExpression };

/** A chain that has been followed to `last`, and has nothing wrong with its operators. */
interface Followed {
  readonly start: Start;
  readonly last: Path;
  readonly references: Reference[];
}

const pipesByEntry = new Map<string, Start>([
  ["iterwise/fp", "pipe"],
  ["iterwise/fp/async", "asyncPipe"],
]);

const isAsync = (start: Start): boolean => start === "fromAsync" || start === "asyncPipe";

/** Adds the methods that are called on `first` to `calls`, up to the first that ends the chain. */
function followMethods(use: Use, first: Path, calls: WrittenCall[]): Followed | string {
  const start = use.exported as Start;
  let last = first;
  for (;;) {
    const member = parentAs(last, "MemberExpression", "object");
    if (member === undefined) break;
    if (member.node.optional) return reasons.optional;
    if (member.node.computed) return reasons.computed;
    const call = parentAs(member, "CallExpression", "callee");
    if (call === undefined || member.node.property.type !== "Identifier") break;
    const { name } = member.node.property;
    calls.push({ name, args: call.node.arguments });
    if (call.node.optional) return reasons.optional;
    last = call;
    if (roleOf(start, name) !== "lazy") break;
  }
  return { start, last, references: [use.reference] };
}

/** The data-last operator that a step of a pipe calls, if it is written as such a call. */
function operatorOf(step: Argument, uses: ReadonlyMap<Node, Use>): Use | undefined {
  const call = unwrap(step);
  if (call.type !== "CallExpression" || call.optional) return undefined;
  const use = uses.get(unwrap(call.callee));
  return use?.reference.isCertain && pipesByEntry.has(use.entry) ? use : undefined;
}

/** Adds the steps of a pipe to `calls`. */
function followSteps(
  use: Use,
  pipe: CallPath,
  calls: WrittenCall[],
  uses: ReadonlyMap<Node, Use>,
): Followed | string {
  const references = [use.reference];
  let start: Start | undefined;
  for (const [index, step] of pipe.node.arguments.slice(1).entries()) {
    const operator = operatorOf(step, uses);
    if (operator === undefined) return reasons.foreignStep(index + 1);
    const kind = pipesByEntry.get(operator.entry)!;
    const previous = calls.at(-1)?.name;
    calls.push({ name: operator.exported, args: (unwrap(step) as CallExpression).arguments });
    if (kind !== (start ??= kind)) return reasons.mixedSteps;
    if (previous && roleOf(start, previous) === "consumer") return reasons.afterConsumer(previous);
    references.push(operator.reference);
  }
  return start === undefined ? reasons.open : { start, last: pipe, references };
}

/** How the statement or the expression around a chain reads it, if in a way that closes it. */
function readingOf(last: Path, start: Start): Chain["end"] | undefined {
  const loop = parentAs(last, "ForOfStatement", "right");
  if (loop) return loop.node.await || !isAsync(start) ? "iteration" : undefined;
  const spread = parentAs(last, "SpreadElement", "argument");
  const spreadsValues = spread !== undefined && spread.parent!.node.type !== "ObjectExpression";
  return spreadsValues && !isAsync(start) ? "spread" : undefined;
}

class ChainFinder {
  readonly #uses: ReadonlyMap<Node, Use>;
  readonly #suspending: ReadonlySet<Node>;

  constructor(uses: ReadonlyMap<Node, Use>, suspending: ReadonlySet<Node>) {
    this.#uses = uses;
    this.#suspending = suspending;
  }

  chainAt(use: Use): FoundChain | undefined {
    const offset = use.path.node.start;
    const first = parentAs(use.path, "CallExpression", "callee");
    if (first === undefined) {
      const isRenamed = withWrappers(use.path).key === "init";
      return isRenamed ? { offset, names: [use.exported], outcome: reasons.renamed } : undefined;
    }
    if (use.exported === "pipe" && !this.#isDataLast(use, first.node)) return undefined;
    const calls: WrittenCall[] = [];
    const outcome = this.#close(use, first, calls);
    return { offset, names: [use.exported, ...calls.map(({ name }) => name)], outcome };
  }

  /** `pipe` also passes any value through plain functions, which is no chain. */
  #isDataLast(use: Use, { arguments: args }: CallExpression): boolean {
    return pipesByEntry.has(use.entry) || args.some((step) => operatorOf(step, this.#uses));
  }

  #close(use: Use, first: CallPath, calls: WrittenCall[]): ClosedChain | string {
    const isPipe = use.exported === "pipe";
    const followed = isPipe
      ? followSteps(use, first, calls, this.#uses)
      : followMethods(use, first, calls);
    if (typeof followed === "string") return followed;
    if (!use.reference.isCertain) return reasons.uncertain(use.reference.name);
    if (first.node.optional) return reasons.optional;

    const [source, ...others] = first.node.arguments;
    if (!source || source.type === "SpreadElement" || (!isPipe && others.length > 0)) {
      return reasons.notOneSource(use.exported);
    }
    const { start, last, references } = followed;
    // `fromAsync` starts at once to hold a stream's errors. Compiled, it would start after the wait.
    const suspends = calls.some(({ args }) => args.some((arg) => this.#suspending.has(arg)));
    if (suspends && start === "fromAsync") return reasons.suspends;

    // A last call that is no consumer either is refused by the printer, which knows why.
    const isOpen = calls.length === 0 || roleOf(start, calls.at(-1)!.name) === "lazy";
    const end = isOpen ? readingOf(last, start) : "consumer";
    if (end === undefined) return isAsync(start) ? reasons.openAsync : reasons.open;
    return { start, end, node: last.node, source, calls, references };
  }
}

/** Every chain that starts at one of the uses. */
export function findChains(
  uses: ReadonlyMap<Node, Use>,
  suspending: ReadonlySet<Node>,
): FoundChain[] {
  const finder = new ChainFinder(uses, suspending);
  return [...uses.values()].filter(startsChain).flatMap((use) => finder.chainAt(use) ?? []);
}
