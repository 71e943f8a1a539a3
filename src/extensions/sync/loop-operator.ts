// Defines the operators that have a loop, which is what lets the bundler plugin compile them.

import type { Signatures } from "../contract/bodies.js";
import { createDefinition, notAnOrdering, type Traits } from "../contract/definition.js";
import { ArrayReader, type Gatherer } from "./array-reader.js";
import {
  type Fold,
  type FoldLoop,
  type Gathering,
  type GatheringLoop,
  itself,
  type StepLoop,
} from "./loop.js";
import { lazy, type OnReader } from "./operator.js";
import { operatorOnPlan, startIterator } from "./plan-operator.js";
import { attached, type Plan } from "./plan.js";
import { closeAfter, type Reader } from "./reader.js";
import { runFold } from "./sinks.js";

/** An operator that adds the steps of its loop to a plan. */
export function loopStep<F extends Signatures>(
  name: string,
  loop: StepLoop<F>,
  traits?: Traits,
): F {
  const definition = createDefinition(name, "step", loop.define, { ...traits, loop });
  return operatorOnPlan(definition, attached, startIterator);
}

const foldPlan = (made: Fold, plan: Plan): unknown =>
  runFold(made.previous ? attached(made.previous, plan) : plan, made);

/** A consumer that runs a plan into the fold of its loop. */
export function fold<F extends Signatures>(name: string, loop: FoldLoop<F>, traits?: Traits): F {
  const definition = createDefinition(name, "consumer", loop.define, { ...traits, loop });
  return operatorOnPlan(definition, foldPlan, itself);
}

/** One run of a gathering. Until it starts, a refinement may change what it gathers. */
class GatheringRun implements Gatherer {
  declare gathering: Gathering;
  declare wanted: number;
  declare private readonly source: Reader;

  constructor(gathering: Gathering, source: Reader, wanted: number) {
    this.gathering = gathering;
    this.wanted = wanted;
    this.source = source;
  }

  gather(): unknown[] {
    return runFold(this.source, this.gathering.start(this.wanted));
  }
}

function startGathering(made: Gathering): OnReader {
  return (source, _, wanted) =>
    new ArrayReader(undefined, new GatheringRun(made, source, wanted), source);
}

function refineGathering(caller: string, refinement: Gathering): OnReader {
  return (source, _, wanted) => {
    const run = source instanceof ArrayReader && source.gatherer;
    if (!(run instanceof GatheringRun && run.gathering.refinedBy)) {
      throw closeAfter(source, notAnOrdering(caller));
    }
    run.gathering = run.gathering.refinedBy(refinement);
    run.wanted = wanted;
    return source;
  };
}

/** An operator that reads all of its source at the first pull, and then gives what it has gathered. */
export function gathering<F extends Signatures>(
  name: string,
  loop: GatheringLoop<F>,
  traits?: Traits,
): F {
  const refines = traits?.ordering === "refines";
  return lazy<F>(
    name,
    (caller, ...args) => {
      const made = loop.define(caller, ...args);
      return refines ? refineGathering(caller, made) : startGathering(made);
    },
    { ...traits, loop },
  );
}
