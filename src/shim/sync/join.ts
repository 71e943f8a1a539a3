import { badValue } from "../checks.js";
import { type Members, methodsOf } from "../members.js";
import { getIteratorDirect } from "./open.js";
import { Pipeline, Consumer } from "./pipeline.js";
import { checkArgument } from "./receiver.js";

/** https://tc39.es/ecma262/#sec-tostring */
export function toText(caller: string, name: string, value: unknown): string {
  if (typeof value === "symbol") throw badValue(caller, `${name} must not be a symbol`, value);
  return `${value as string}`;
}

export function toSeparator(caller: string, name: string, separator: unknown = ","): string {
  return toText(caller, name, separator);
}

/** https://tc39.es/proposal-iterator-join/#sec-iterator.prototype.join */
export function joinMethod(): Members {
  const caller = "Iterator.prototype.join";
  return methodsOf(
    class {
      join(separator: unknown): unknown {
        const between = checkArgument(caller, this, toSeparator, "separator", separator);
        const addValue = (start: unknown, value: unknown, index: unknown): string => {
          const text = toText(caller, "a value", value ?? "");
          // The short parts first, so that the long string gains one piece and not two.
          return index === 0 ? text : (start as string) + (between + text);
        };
        return new Pipeline(Consumer.Reduce, getIteratorDirect(caller, this)).run(addValue, "");
      }
    },
  );
}
