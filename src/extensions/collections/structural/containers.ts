// A container is a value that compares by content. Anything else is a leaf.
import { timeOf } from "../time-of.js";

/** "Array", "Object", "Date", "Map", "Set", or the name of a typed array's type. */
export type ContainerKind = string;

export type Fields = Record<PropertyKey, unknown>;

/**
 * How much of a value a direct walk may see before it gives way to a graph. A container divides its
 * allowance among its members, which bounds the work on shared parts, and the depth at 16 levels.
 */
export const DIRECT_ALLOWANCE = 16_384;

/** The kind of a container of any realm, or `undefined` for a leaf. */
export function kindOf(value: unknown): ContainerKind | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (Array.isArray(value)) return "Array";
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return "Object";
  if (Object.getPrototypeOf(prototype) === null && "isPrototypeOf" in prototype) {
    return "Object";
  }
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (ArrayBuffer.isView(value)) return "BYTES_PER_ELEMENT" in value ? tag : undefined;
  const kind = builtInBaseOf(value) ?? tag;
  if (kind === "Date") return timeOf(value) === undefined ? undefined : kind;
  return isUnordered(kind) && actsAsCollection(value) ? kind : undefined;
}

// A subclass may have a tag of its own.
function builtInBaseOf(value: object): ContainerKind | undefined {
  if (value instanceof Map) return "Map";
  if (value instanceof Set) return "Set";
  return value instanceof Date ? "Date" : undefined;
}

// Any object can claim a tag. Those that stand in for a Map or a Set, as Vue's and MobX's do, count.
function actsAsCollection(value: Partial<Set<unknown>>): boolean {
  try {
    return typeof value.size === "number" && typeof value[Symbol.iterator] === "function";
  } catch {
    return false;
  }
}

/** Whether it is a Map or a Set of this realm, and not a subclass, a proxy or a stand-in. */
export function isBuiltInCollection(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Map.prototype && prototype !== Set.prototype) return false;
  try {
    // The built-in getter accepts only the real thing.
    return Reflect.get(prototype as object, "size", value) >= 0;
  } catch {
    return false;
  }
}

export function isUnordered(kind: ContainerKind): boolean {
  return kind === "Set" || kind === "Map";
}

/** The members of any container but a plain object. A Map's are its `[key, value]` pairs. */
export function membersOf(container: unknown, kind: ContainerKind): ArrayLike<unknown> {
  if (kind === "Date") return [timeOf(container)];
  if (isUnordered(kind)) return Array.from(container as Iterable<unknown>);
  return container as ArrayLike<unknown>;
}

export function hasField(fields: Fields, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(fields, key);
}

/** The own enumerable keys, symbols included. */
export function fieldKeys(fields: Fields): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(fields);
  for (const key of Object.getOwnPropertySymbols(fields)) if (hasField(fields, key)) keys.push(key);
  return keys;
}
