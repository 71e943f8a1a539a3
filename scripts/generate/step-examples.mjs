// Rewrites the example of an operator, which calls methods, with `pipe` and data-last steps.
import { descendantsOf, parse } from "./syntax.mjs";

const startsQuery = ({ callee }) => ["from", "fromAsync"].includes(callee?.name);
const isBuiltIn = (name) => name in Array.prototype || name in String.prototype;

/** The `source` and the `calls` of the chain of operators that ends at a node, if one does. */
function chainAt(node, operatorNames) {
  const calls = [];
  let start = node;
  while (operatorNames.includes(start.callee?.property?.name)) {
    calls.unshift(start);
    start = start.callee.object;
  }
  if (calls.length === 0) return undefined;
  if (startsQuery(start)) return { source: start.arguments[0], calls };
  // `left.sum()` reads a query that has a name, but `text.split(" ")` is no operator.
  return isBuiltIn(calls[0].callee.property.name) ? undefined : { source: start, calls };
}

export function stepExample(example, operatorNames) {
  const { statements, textOf } = parse(example);
  const nodes = statements.flatMap(descendantsOf);

  function printChain(node, { source, calls }) {
    const steps = calls.map(
      ({ callee, arguments: args }) => `${callee.property.name}(${args.map(print).join(", ")})`,
    );
    const parts = [print(source), ...steps];
    if (!textOf(node).includes("\n")) return `pipe(${parts.join(", ")})`;
    return `pipe(\n${parts.map((part) => `  ${part},\n`).join("")})`;
  }

  /** The text of a range, with the outermost chains in it rewritten. */
  function print({ start, end }) {
    let text = "";
    for (const node of nodes) {
      const chain = node.start >= start && node.end <= end && chainAt(node, operatorNames);
      if (!chain) continue;
      text += textOf({ start, end: node.start }) + printChain(node, chain);
      start = node.end;
    }
    return text + textOf({ start, end });
  }

  return print({ start: 0, end: example.length });
}
