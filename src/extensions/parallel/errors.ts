// Carries what a job throws to the pool. Cloning alone drops an error's name and fields, differs
// between engines, and fails on a cause that cannot be cloned.

import { describe } from "../../shim/checks.js";
import { defineProperty } from "../../shim/intrinsics.js";
import { host } from "./host.js";
import { trimViews } from "./views.js";

type Field = [name: string, value: PackedError, isEnumerable: boolean];

interface ErrorRecord {
  /** The nearest built-in class. */
  readonly className: string;
  readonly name: string;
  readonly message: string;
  readonly fields: Field[];
}

/** An error, the `errors` array of an AggregateError, or any other value that was thrown. */
export type PackedError = ErrorRecord | PackedError[] | { readonly value: unknown };

const errorClasses: Record<string, ErrorConstructor> = {
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

function classNameOf(error: Error): string {
  if (error instanceof AggregateError) return "AggregateError";
  const isInstance = (name: string): boolean => error instanceof errorClasses[name];
  const name = Object.keys(errorClasses).find(isInstance);
  return name ?? (error instanceof host.DOMException ? "DOMException" : "Error");
}

function create({ className, name, message }: ErrorRecord): Error {
  if (className === "DOMException") return new host.DOMException(message, name);
  if (className === "AggregateError") return new AggregateError([], message);
  return new (errorClasses[className] ?? Error)(message);
}

function packValue(value: unknown): PackedError {
  try {
    const [trimmed] = trimViews(value);
    return { value: host.structuredClone(trimmed) };
  } catch {
    return { value: `${describe(value)} that cannot be cloned` };
  }
}

export function packError(error: unknown, seen = new Map<unknown, PackedError>()): PackedError {
  if (!(error instanceof Error)) return packValue(error);
  if (seen.has(error)) return seen.get(error)!;
  const [name, message] = [error.name as unknown, error.message as unknown].map(String);
  const record: ErrorRecord = { className: classNameOf(error), name, message, fields: [] };
  seen.set(error, record);
  const enumerable = Object.keys(error);
  for (const key of new Set(["stack", "cause", "errors", ...enumerable])) {
    if (!(key in error)) continue;
    const value: unknown = Reflect.get(error, key);
    const packed =
      key === "errors" && Array.isArray(value)
        ? value.map((member) => packError(member, seen))
        : packError(value, seen);
    record.fields.push([key, packed, enumerable.includes(key)]);
  }
  return record;
}

export function unpackError(packed: PackedError, seen = new Map<PackedError, Error>()): unknown {
  if (Array.isArray(packed)) return packed.map((member) => unpackError(member, seen));
  if ("value" in packed) return packed.value;
  if (seen.has(packed)) return seen.get(packed);
  const error = create(packed);
  seen.set(packed, error);
  const define = (key: string, value: unknown, enumerable: boolean): unknown =>
    defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  if (error.name !== packed.name) define("name", packed.name, false);
  for (const [key, value, isEnumerable] of packed.fields) {
    define(key, unpackError(value, seen), isEnumerable);
  }
  return error;
}
