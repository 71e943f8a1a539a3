import { badValue } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { getIteratorDirect } from "./open.js";
import { checkArgument } from "./receiver.js";
import { closeAfterError, type Stage } from "./stage.js";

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
  let text = "";
  for (let isFirst = true; ; isFirst = false) {
    const value = source.pull();
    if (source.ended) return text;
    try {
      if (!isFirst) text += separator;
      if (value !== undefined && value !== null) text += toText(caller, "a value", value);
    } catch (error) {
      throw closeAfterError(source, error);
    }
  }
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
