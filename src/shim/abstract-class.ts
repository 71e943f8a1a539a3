// What `Iterator` and `AsyncIterator` have in common as classes.

import { isObject, requireObject } from "./checks.js";
import { create, defineProperty, getOwnPropertyDescriptor, getPrototypeOf } from "./intrinsics.js";
import type { Members } from "./members.js";
import { createDataProperty } from "./operations.js";

/** https://tc39.es/ecma262/#sec-iterator */
export function createAbstractClass(name: string, prototype: object): object {
  function AbstractClass(this: object): object {
    if (new.target === undefined || new.target === AbstractClass) {
      throw new TypeError(`${name} is abstract: extend it, or call ${name}.from`);
    }
    // Where `new.target.prototype` is no object, the spec falls back to our prototype.
    return getPrototypeOf(this) === Object.prototype && !isObject(new.target.prototype)
      ? create(prototype)
      : this;
  }
  defineProperty(AbstractClass, "name", { value: name });
  return defineProperty(AbstractClass, "prototype", { value: prototype, writable: false });
}

/**
 * An accessor that stays assignable on heirs of a frozen `home`.
 * https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties
 */
function overridable(
  name: string,
  home: object,
  key: PropertyKey,
  value: unknown,
): PropertyDescriptor {
  class Accessor {
    get [key](): unknown {
      return value;
    }
    set [key](newValue: unknown) {
      const caller = `${name}.prototype`;
      const target = requireObject(caller, "this", this) as Record<PropertyKey, unknown>;
      if (target === home) throw new TypeError(`${caller}: cannot set ${String(key)}`);
      if (getOwnPropertyDescriptor(target, key)) target[key] = newValue;
      else createDataProperty(target, key, newValue);
    }
  }
  return getOwnPropertyDescriptor(Accessor.prototype, key)!;
}

/** The `constructor` and `Symbol.toStringTag` accessors of an abstract class's prototype. */
export function identityAccessors(name: string, prototype: object, constructor: object): Members {
  return {
    constructor: overridable(name, prototype, "constructor", constructor),
    [Symbol.toStringTag]: overridable(name, prototype, Symbol.toStringTag, name),
  };
}
