// The messages between a pool and a worker. The pool speaks first, with "hello", and the worker answers
// "ready". From then on, the worker has one chunk at a time. The field `iterwise` sets these messages
// apart from any that the user's own code sends.

import type { Chunk } from "./chunks.js";
import type { PackedError } from "./errors.js";
import type { OutputName } from "./host.js";

/** The key of the environment data by which a Node worker knows that a pool has started it. */
export const POOL_MARK = "iterwise.startedByPool";

/** A property to read from each value. `caller` is the method's name, for error messages. */
export interface Property {
  readonly property: string | number;
  readonly caller: string;
}

export type JobOrProperty = { readonly job: string } | Property;

export interface JobStep {
  readonly kind: "map" | "filter" | "flatMap" | "mapChunks";
  readonly job: string;
}

export type ChunkFoldKind =
  | "values"
  | "pairs"
  | "count"
  | "sum"
  | "min"
  | "max"
  | "some"
  | "every"
  | "find"
  | "reduce"
  | "groups"
  | "counts"
  | "distinct";

/** How a worker turns the values that come out of the last step into the items that it sends back. */
export interface FoldRequest {
  readonly kind: ChunkFoldKind;
  /** The key, the predicate or the reducer. Without one, the value itself is used. */
  readonly by?: JobOrProperty | undefined;
  readonly select?: JobOrProperty | undefined;
  readonly seed?: unknown;
}

/** What a worker needs to know about a run, beside its values. */
export interface Instructions {
  readonly steps: readonly JobStep[];
  readonly fold: FoldRequest;
  readonly context: unknown;
  /** How long a worker may spend on a chunk before it hands back the rest. */
  readonly sliceMs: number;
}

/** An item of the fold "sum": an amount, and how many values were added to make it. */
export type Term = [amount: unknown, count: number];

interface ChunkRequest {
  readonly iterwise: "chunk";
  readonly runId: number;
  /** Comes with the first chunk that a worker gets of a run. */
  readonly instructions: Instructions | undefined;
  readonly values: Chunk;
}

export interface Greeting {
  readonly iterwise: "hello";
  /** The URL of the worker's module, if the pool knows it. */
  readonly moduleUrl: string | undefined;
}

export type Request =
  | Greeting
  | ChunkRequest
  | { readonly iterwise: "forget"; readonly runId: number }
  /** Names the worker's outputs that have a reader. */
  | { readonly iterwise: "outputs"; readonly names: readonly OutputName[] };

export interface Result {
  readonly iterwise: "result";
  readonly items: Chunk;
  /** How many of the chunk's values were used, and in what time. */
  readonly used: number;
  readonly workMs: number;
  /** Whether no later value can matter, as when a search is answered. */
  readonly isFinal: boolean;
  /** The error that stopped the chunk. The items come from the values before it. */
  readonly error: PackedError | undefined;
}

export type Reply = Result | { readonly iterwise: "ready" | "closed" };
