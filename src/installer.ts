// Applies features to the global objects: keeps what behaves, and reports on every member.

import type { Callback } from "./shim/checks.js";
import { type Feature, holds, type Host, type Owner, type Probe } from "./shim/features/feature.js";
import { getOwnPropertyDescriptor, ownKeys } from "./shim/intrinsics.js";
import type { InstallReport } from "./install-report.js";

declare const console: { warn(message: string): void } | undefined;

/** What all copies of the package in a realm know. Later versions must keep this shape. */
interface Registry {
  /** Our own implementations, which a later call leaves alone. */
  methods: WeakSet<object>;
  hasWarned: boolean;
}

const registryKey = Symbol.for("iterwise");
const ownRegistry: Registry = { methods: new WeakSet(), hasWarned: false };

function getRegistry(): Registry {
  const shared = (globalThis as { [registryKey]?: Registry })[registryKey];
  if (shared) return shared;
  tryToDefine(globalThis, registryKey, { value: ownRegistry, configurable: true });
  return ownRegistry;
}

function tryToDefine(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
  return Reflect.defineProperty(target, key, { enumerable: false, ...descriptor });
}

function memberName([owner]: Owner, key: PropertyKey, { value }: PropertyDescriptor): string {
  // A symbol's description varies with the host, so its method's name serves instead.
  if (typeof key === "symbol") return owner + (value?.name ?? "[Symbol.toStringTag]");
  return owner ? `${owner}.${key}` : `${key}`;
}

export function install(features: readonly Feature[], force: boolean): InstallReport {
  const { methods: ourMethods } = getRegistry();
  const report: InstallReport = { installed: [], repaired: [], kept: [], blocked: [] };
  const results = new Map<Feature, unknown>();
  const isOurs = (method: unknown): boolean => ourMethods.has(method as object);

  /** Puts `replacement` in place, or leaves the member alone if there is none. */
  function settle(
    owner: Owner,
    key: PropertyKey,
    name: string,
    replacement?: PropertyDescriptor,
  ): void {
    const outcome = getOwnPropertyDescriptor(owner[1], key) ? report.repaired : report.installed;
    if (replacement === undefined) report.kept.push(name);
    else (tryToDefine(owner[1], key, replacement) ? outcome : report.blocked).push(name);
  }

  /** The function that should stand where `present` does. */
  function choose(present: Callback, ours: Callback, probe: Probe | undefined): Callback {
    if (typeof present !== "function" || !holds(() => probe?.fits?.(present) ?? true)) return ours;
    if (isOurs(present)) return present;
    if (force || !holds(() => probe?.behaves(present))) return ours;
    return probe!.withChecks?.(present, ours) ?? present;
  }

  const host: Host = {
    force,
    isOurs,
    need<Result>(feature: Feature<Result>): Result {
      if (!results.has(feature)) results.set(feature, feature(host));
      return results.get(feature) as Result;
    },
    provide(owner, members, probeFor) {
      for (const key of ownKeys(members)) {
        const ours = members[key];
        const field = ours.get ? "get" : "value";
        const present: Callback = getOwnPropertyDescriptor(owner[1], key)?.[field];
        const chosen = choose(present, ours[field], probeFor?.(key));
        ourMethods.add(ours[field]);
        const replacement = chosen === present ? undefined : { ...ours, [field]: chosen };
        settle(owner, key, memberName(owner, key, ours), replacement);
      }
    },
    provideValue(owner, key, ours, isRight) {
      const present: unknown = (owner[1] as Record<PropertyKey, unknown>)[key];
      settle(owner, key, memberName(owner, key, ours), isRight(present) ? undefined : ours);
    },
  };
  for (const feature of features) host.need(feature);
  return report;
}

/** Installs for an `auto` entry, which has no report to return and must not throw. */
export function installOrWarn(features: readonly Feature[]): void {
  const { blocked } = install(features, false);
  const registry = getRegistry();
  if (blocked.length === 0 || registry.hasWarned || typeof console === "undefined") return;
  registry.hasWarned = true;
  console.warn(
    `iterwise: could not install ${blocked[0]}, as the built-ins are frozen. ` +
      'Use the pure entry: import { Iterator } from "iterwise".',
  );
}
