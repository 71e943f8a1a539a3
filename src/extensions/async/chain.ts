// A source and the lazy operators after it, as data. An AsyncQuery is one of these with methods.
// A pipe and a compiled query use it bare, and so bring only their own operators into a bundle.

import { asyncIteratorKey } from "../../shim/async/host-prototype.js";
import type { AsyncStage } from "../../shim/async/stage.js";
import { notAnOrdering } from "../contract/definition.js";
import { type AsyncDefinition, checkCall, type CheckedCall, lazy, refuse } from "./operator.js";
import { planRun, type Run } from "./sources/run.js";
import type { CheckedSource } from "./sources/source.js";

/** The last operator of a chain, and through it those before. */
interface AsyncLink extends CheckedCall {
  readonly definition: AsyncDefinition;
  readonly previous: AsyncLink | undefined;
}

const startRun = /* @__PURE__ */ lazy<(source: unknown) => object>(
  "[Symbol.asyncIterator]",
  () => (stage) => stage,
);

export class AsyncChain {
  declare readonly source: CheckedSource;
  declare readonly last: AsyncLink | undefined;

  constructor(source: CheckedSource, last?: AsyncLink) {
    this.source = source;
    this.last = last;
  }

  /** The chain with one more operator. If the call is refused, its sources are closed. */
  extend(definition: AsyncDefinition, args: unknown[]): AsyncChain {
    try {
      const { apply, others } = checkCall(definition, args);
      return new AsyncChain(this.source, { definition, apply, others, previous: this.last });
    } catch (error) {
      return refuse(definition, this, args, error) as never;
    }
  }

  /** As `extend`, for a method, which can refine only an ordering that is in this chain. */
  extendByMethod(definition: AsyncDefinition, args: unknown[]): AsyncChain {
    if (definition.ordering === "refines" && !this.last?.definition.ordering) {
      return refuse(definition, this, args, notAnOrdering(definition.name)) as never;
    }
    return this.extend(definition, args);
  }

  [planRun](run: Run): AsyncStage {
    const links: AsyncLink[] = [];
    for (let link = this.last; link; link = link.previous) links.push(link);
    let stage = run.first(this.source);
    for (const { apply, others } of links.reverse()) {
      const otherStages = others.map((other) => run.other(other));
      stage = apply(stage, otherStages) as AsyncStage;
    }
    return stage;
  }

  [asyncIteratorKey](): object {
    return startRun(this);
  }
}
