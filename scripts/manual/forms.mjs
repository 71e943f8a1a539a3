// Rewrites the example of an operator, which calls methods, into each of the other forms.
import { asyncOnly, syncOperators } from "../generate/operators.mjs";
import { descendantsOf, parse } from "../generate/syntax.mjs";

const operators = new Map([...syncOperators, ...asyncOnly].map((each) => [each.name, each]));

const givesValues = (name) =>
  /OneShot|Ordered|Memoized|Peekable/.test(operators.get(name).signatures[0].result);

const namesIn = (node) => descendantsOf(node).flatMap(({ name }) => name ?? []);

/** Reads a node as `source.step(...).step(...)`, where `queries` are the names that hold a Query. */
function chainAt(node, queries) {
  if (node.type === "Identifier" && queries.has(node.name)) return { source: node, steps: [] };
  if (node.type !== "CallExpression") return undefined;
  const { callee } = node;
  if (callee.name === "from" || callee.name === "fromAsync") {
    return { source: node.arguments[0], steps: [] };
  }
  const name = callee.property?.name;
  const before = operators.has(name) ? chainAt(callee.object, queries) : undefined;
  if (!isQuery(before)) return undefined;
  return { ...before, steps: [...before.steps, { name, args: node.arguments }] };
}

const isQuery = (chain) => chain?.steps.every(({ name }) => givesValues(name));

/** The variables that hold a Query, and the parameters to which `into` passes one. */
function queriesAmong(nodes) {
  const queries = new Set();
  for (const node of nodes) {
    const holdsQuery = node.init && isQuery(chainAt(node.init, queries));
    const isInto = node.callee?.property?.name === "into";
    const patterns = holdsQuery ? [node.id] : isInto ? (node.arguments[0].params ?? []) : [];
    for (const name of patterns.flatMap(namesIn)) queries.add(name);
  }
  return queries;
}

/** The example with each chain replaced by `print(source, steps)`, whose parts are texts. */
function rewriteChains(example, print) {
  const { statements } = parse(example);
  const nodes = statements.flatMap(descendantsOf);
  const queries = queriesAmong(nodes);
  const chains = nodes
    .filter(({ type }) => type === "CallExpression")
    .map((node) => ({ node, chain: chainAt(node, queries) }))
    .filter(({ chain }) => chain);

  function rewrite({ start, end }) {
    let text = "";
    for (const { node, chain } of chains) {
      if (node.start < start || node.end > end) continue;
      const steps = chain.steps.map(({ name, args }) => ({ name, args: args.map(rewrite) }));
      text += example.slice(start, node.start) + print(rewrite(chain.source), steps);
      start = node.end;
    }
    return text + example.slice(start, end);
  }
  return rewrite({ start: 0, end: example.length });
}

const call = (name, args) => `${name}(${args.join(", ")})`;

const asFunctions = (source, steps) =>
  steps.reduce((inner, { name, args }) => call(name, [inner, ...args]), source);

const asPipe = (source, steps) =>
  call("pipe", [source, ...steps.map(({ name, args }) => call(name, args))]);

function freeNamesOf(code) {
  const nodes = parse(code).statements.flatMap(descendantsOf);
  const labels = new Set(nodes.flatMap((node) => (node.computed ? [] : [node.property, node.key])));
  const declared = nodes
    .flatMap(({ id, params = [] }) => [id ?? [], params].flat())
    .flatMap(namesIn);
  const used = nodes.filter((node) => node.type === "Identifier" && !labels.has(node));
  return new Set(used.map(({ name }) => name).filter((name) => !declared.includes(name)));
}

/** What a doc comment's example must import, as `{ entry, names }`: the first entry to have a name gives it. */
export async function importsOf(code, entries) {
  const missing = freeNamesOf(code);
  const imports = [];
  for (const entry of [...entries, "iterwise/collections"]) {
    const names = Object.keys(await import(entry)).filter((name) => missing.delete(name));
    if (names.length > 0) imports.push({ entry, names });
  }
  return imports;
}

const MAIN = "iterwise/extensions";
const ASYNC = "iterwise/extensions/async";

/** The example of an entry of the reference in each form that it has, as `{ title, code, imports }`. */
export function formsOf({ operator, twin, isAsync }) {
  const { example, family } = operator;
  const functionEntries = isAsync ? [ASYNC, MAIN] : [MAIN, ASYNC];
  const stepEntries = [isAsync ? "iterwise/fp/async" : "iterwise/fp", ...functionEntries];
  const forms = [[family ? "Method" : "Example", example, [MAIN, ASYNC]]];
  if (family && !family.methodsOnly) {
    forms.push(["Function", rewriteChains(example, asFunctions), functionEntries]);
    forms.push(["Data-last", rewriteChains(example, asPipe), stepEntries]);
  }
  if (twin) forms.push(["Async", twin.example, family ? [MAIN, ASYNC] : [ASYNC, MAIN]]);
  return Promise.all(
    forms.map(async ([title, code, entries]) => ({
      title,
      code,
      imports: await importsOf(code, entries),
    })),
  );
}

/** The text of a program that a user could copy. */
export function programOf({ code, imports }) {
  const lines = imports.map(
    ({ entry, names }) => `import { ${names.join(", ")} } from "${entry}";`,
  );
  return `${lines.join("\n")}\n\n${code}`;
}
