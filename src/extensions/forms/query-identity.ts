// How a Query or an AsyncQuery compares and prints, which it does without running.

let count = 0;

/**
 * Assertion libraries compare own enumerable properties, and a query has no values to show there.
 * A number of its own makes it deeply equal to itself alone.
 */
export const nextSerial = (): number => ++count;

/** The key of the method by which Node, Deno and Bun print an object. */
export const inspectKey: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

const MOST_NAMES = 20;

/** Prints a query, given the names of its operators from last to first. */
export function printQuery(type: string, lastFirst: string[]): string {
  const names = lastFirst.slice(0, MOST_NAMES);
  if (lastFirst.length > MOST_NAMES) names.push("...");
  return `${type} { ${names.reverse().join(" > ")} } (toArray() gives its values)`;
}
