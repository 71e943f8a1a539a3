import { badValue } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { Sink } from "./enums.js";
import { getIteratorDirect } from "./open.js";
import { Pipeline } from "./pipeline.js";
import { checkArgument } from "./receiver.js";
import type { Stage } from "./stage.js";

/** https://tc39.es/ecma262/#sec-tostring */
export function toText(caller: string, name: string, value: unknown): string {
  if (typeof value === "symbol") throw badValue(caller, `${name} must not be a symbol`, value);
  return `${value as string}`;
}

export function toSeparator(caller: string, name: string, separator: unknown = ","): string {
  return toText(caller, name, separator);
}

/** https://tc39.es/proposal-iterator-join/#sec-iterator.prototype.join */
export function joinStage(caller: string, source: Stage, separator: string): string {
  const addValue = (start: unknown, value: unknown, index: unknown): string => {
    const text = value === undefined || value === null ? "" : toText(caller, "a value", value);
    return index === 0 ? text : (start as string) + separator + text;
  };
  return new Pipeline(Sink.Reduce, source).run(addValue, "") as string;
}

export const joinMethod: Members = /* @__PURE__ */ methodsOf(
  class {
    join(separator: unknown): string {
      const caller = "Iterator.prototype.join";
      const text = checkArgument(caller, this, toSeparator, "separator", separator);
      return joinStage(caller, getIteratorDirect(this), text);
    }
  },
);
