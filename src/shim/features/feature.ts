// How a feature says what it consists of, and how a host's own version of each member is judged.

import type { Callback } from "../checks.js";
import type { Members } from "../members.js";

/** Judges a method that the host already has. A probe that throws counts as failed. */
export interface Probe {
  /** Whether the method is right when its arguments are. */
  behaves(method: Callback): boolean;
  /** Whether the method can stay beside the others. Unlike `behaves`, also asked of our own. */
  fits?(method: Callback): boolean;
  /** A version of a method that behaves, with its argument checks put right: itself, if they are. */
  withChecks?(method: Callback, ours: Callback): Callback;
}

/** An object that gets members, with the name that reports know it by. */
export type Owner = readonly [name: string, target: object];

export const globalOwner: Owner = ["", globalThis];

export interface Host {
  /** Whether the host's own methods are replaced even where they behave. */
  readonly force: boolean;
  /** Applies a feature, unless that has been done, and returns its result. */
  need<Result>(feature: Feature<Result>): Result;
  /** Whether a method comes from some copy of this package. */
  isOurs(method: unknown): boolean;
  /**
   * Defines the members that `owner` lacks or gets wrong. Without probes, as for a proposal that may
   * still change, whatever is not ours counts as wrong.
   */
  provide(owner: Owner, members: Members, probeFor?: (key: PropertyKey) => Probe): void;
  /** Defines a value, unless `isRight` accepts the one that is there. `force` plays no part. */
  provideValue(
    owner: Owner,
    key: PropertyKey,
    ours: PropertyDescriptor,
    isRight: (value: unknown) => boolean,
  ): void;
}

export type Feature<Result = unknown> = (host: Host) => Result;

/** Whether `probe` returns true without throwing. */
export function holds(probe: () => unknown): boolean {
  try {
    return probe() === true;
  } catch {
    return false;
  }
}
