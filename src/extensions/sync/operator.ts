// Defines the operators that read their source through a reader. Those that are made of the loop's
// steps are defined in plan-operator.ts, so that these bring no loop into a bundle.

import type { Body, ResultOf, Signatures } from "../contract/bodies.js";
import {
  asOperator,
  createDefinition,
  type Definition,
  sourcesAmong,
  type Traits,
} from "../contract/definition.js";
import { type Input, isSource, openBeside, requireInputs } from "./input.js";
import { handOut } from "./one-shot.js";
import { abandon, notASource, openSource } from "./open.js";
import type { Reader } from "./reader.js";

/**
 * What an operator does in one run. `others` read the arguments that are sources. No more than
 * `wanted` values will be pulled from the result.
 */
export type OnReader<Result = Reader> = (
  source: Reader,
  others: Reader[],
  wanted: number,
) => Result;

/** What an operator of the kind "direct" does with its source. */
export type OnSource<Result = unknown> = (source: unknown) => Result;

/** A call that has passed its checks, ready for any number of runs. */
export interface Opener<Result = Reader> {
  (source: Reader, wanted: number): Result;
  /** Its other sources, for a Query to close if no run gets to them. */
  inputs: readonly Input[];
  traits: Traits;
}

type ReaderKind = "lazy" | "readers" | "object" | "replayable";

export function openerOf<Result>(
  definition: Definition<ReaderKind, OnReader<Result>>,
  args: unknown[],
): Opener<Result> {
  const inputs = requireInputs(definition, args);
  const apply = definition.define(definition.name, ...args);
  const opener = (source: Reader, wanted: number): Result =>
    apply(source, openBeside(source, inputs), wanted);
  opener.inputs = inputs;
  opener.traits = definition;
  return opener;
}

function operatorOnReader<F, Result>(
  definition: Definition<ReaderKind, OnReader<Result>>,
  present: (result: Result) => unknown,
): F {
  return asOperator(definition, (source, ...args) => {
    let open: Opener<Result>;
    let reader: Reader;
    try {
      open = openerOf(definition, args);
      reader = openSource(definition.name, "source", source);
    } catch (error) {
      abandon([source, ...sourcesAmong(definition, args)]);
      throw error;
    }
    return present(open(reader, Infinity));
  });
}

/** An operator that gives an iterator, by way of a reader of its own. */
export function lazy<F extends Signatures>(
  name: string,
  body: Body<F, OnReader>,
  traits?: Traits,
): F {
  return operatorOnReader(createDefinition(name, "lazy", body, traits), handOut);
}

/** An operator that gives several iterators over one run. */
export function readers<F extends Signatures>(
  name: string,
  body: Body<F, OnReader<Reader[]>>,
  traits?: Traits,
): F {
  return operatorOnReader(createDefinition(name, "readers", body, traits), (all) =>
    all.map(handOut),
  );
}

/** An operator that gives an object of its own making, which takes over the run. */
export function object<F extends Signatures>(
  name: string,
  body: Body<F, OnReader<object>>,
  traits?: Traits,
): F {
  return operatorOnReader(createDefinition(name, "object", body, traits), (result) => result);
}

/** An operator that gives an iterable, which can be read many times over one run. */
export function replayable<F extends Signatures>(
  name: string,
  body: Body<F, OnReader<object>>,
  traits?: Traits,
): F {
  return operatorOnReader(createDefinition(name, "replayable", body, traits), (result) => result);
}

/** An operator that gets its source as it was given, unopened. */
export function direct<F extends Signatures>(
  name: string,
  body: Body<F, OnSource<ResultOf<F>>>,
  traits?: Traits,
): F {
  const definition = createDefinition(name, "direct", body, traits);
  return asOperator(definition, (source, ...args) => {
    let apply: OnSource;
    try {
      apply = definition.define(name, ...args);
      if (!isSource(source)) throw notASource(name, "source", source);
    } catch (error) {
      abandon([source]);
      throw error;
    }
    return apply(source);
  });
}
