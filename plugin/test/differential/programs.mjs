// Writes random chains as the text of a module, in the many ways that people write them.
import fc from "fast-check";
import { callsOf, chainsOf, recorder } from "../../../test/unit/extensions/random-chains.mjs";
import { badArguments, sources, tables } from "./operators.mjs";

const imports = `
  import { from, from as query, fromAsync } from "iterwise/extensions";
  import * as iterwise from "iterwise/extensions";
  import * as fp from "iterwise/fp";`;

const methods = (calls) => calls.map(({ name, args }) => `.${name}(${args})`).join("");

/** Each gives the text of a chain over `source`. */
const forms = {
  plain: (calls) => `from(source)${methods(calls)}`,
  aliased: (calls) => `query(source)${methods(calls)}`,
  namespace: (calls) => `iterwise.from(source)${methods(calls)}`,
  pipe: (calls) =>
    `fp.pipe(source, ${calls.map(({ name, args }) => `fp.${name}(${args})`).join()})`,
  async: (calls) => `fromAsync(source)${methods(calls)}`,
  // Here `from` is a parameter of the function.
  shadowed: (calls) => `from(source)${methods(calls)}`,
  optional: (calls) => `from(source)?${methods(calls) || ".drop(0)"}`,
};

/** An argument as most people write it, which lets the plugin know its type, or its value. */
function inPlace(text, value) {
  // A spoilt argument may come out as a value, which must be the same function in both runs.
  const isCallback = typeof value === "function" && !badArguments.includes(value);
  if (isCallback) return `function (...all) { return ${text}.apply(this, all); }`;
  const isLiteral =
    value === null || Number.isFinite(value) || /^(string|boolean)$/.test(typeof value);
  return isLiteral ? JSON.stringify(value) : text;
}

/** Each gives the text of a call's arguments, which are in the array `list`. */
const spellings = {
  plain: (list, places) => places.map((place) => `${list}[${place}]`),
  inPlace: (list, places, values) =>
    places.map((place) => inPlace(`${list}[${place}]`, values[place])),
  spread: (list) => [`...${list}`],
  partlySpread: (list, places) => (places.length > 0 ? [`${list}[0]`, `...${list}.slice(1)`] : []),
  this: (list, places) => places.map((place) => `this.${list}[${place}]`),
  await: (list, places) => places.map((place) => `(await [${list}[${place}]])[0]`),
  optional: (list, places) => places.map((place) => `${list}?.[${place}]`),
};

const endings = {
  consumer: (chain) => `return ${chain};`,
  spread: (chain) => `return [...${chain}];`,
  loop: (chain, isAsync) =>
    `for ${isAsync ? "await" : ""} (const value of ${chain}) if (!visit(value)) break;`,
};

const mostly = (usual, all) =>
  fc.oneof(fc.constantFrom(...usual), fc.constantFrom(...Object.keys(all)));

export const programs = fc.record({
  chain: chainsOf(tables),
  source: fc.oneof(fc.constant("described"), mostly(["factory"], sources)),
  form: mostly(["plain", "plain", "pipe"], forms),
  spelling: mostly(["plain", "inPlace", "inPlace"], spellings),
  ending: mostly(["consumer"], endings),
  /** How many values a `for...of` takes. */
  visits: fc.nat(8),
  /** Which argument is spoilt, and with what. Most of these lie past the chain's end. */
  fault: fc.tuple(fc.nat(24), fc.nat(1), fc.nat(badArguments.length - 1)),
});

const readsOthers = (entry, name) => entry[name]?.definition.sources !== undefined;

/** The calls of a program, each as `[name, ...args]`. */
export function callsIn({ chain, form, ending, fault: [call, place, choice] }, tools) {
  let calls = callsOf(chain, tools, tables);
  if (ending !== "consumer") calls.pop();
  if (form === "pipe") {
    // LINQ's names have no steps. And a pipe that fails closes the sources of the steps that it never
    // got to, which compiled code need not.
    calls = calls.filter(([name]) => name in tools.entry && !readsOthers(tools.entry, name));
    const isClosed = tools.entry[calls.at(-1)?.[0]]?.definition.kind === "consumer";
    if (ending === "consumer" && !isClosed) calls.push(["toArray"]);
  }
  calls[call]?.splice(place + 1, 1, badArguments[choice]);
  return calls;
}

function textOf(program, entry) {
  const { form, spelling, ending } = program;
  const calls = callsIn(program, { ...recorder(entry, -1), entry }).map(
    ([name, ...args], index) => ({
      name,
      args: spellings[spelling](`args[${index}]`, [...args.keys()], args).join(", "),
    }),
  );
  const body = endings[ending](forms[form](calls), form === "async");
  return `async function (source, args, visit${form === "shadowed" ? ", from" : ""}) {\n${body}\n}`;
}

/** A module whose default export is an array with a function for each program. */
export const moduleOf = (all, entry) =>
  `${imports}\nexport default [\n${all.map((program) => textOf(program, entry)).join(",\n")}];`;

/** Runs a program's function. Gives the result or the error, and all that the program could see. */
export async function trace(run, program, entry) {
  const tools = { ...recorder(entry, program.chain.failsAt), entry };
  const source = sources[program.source](tools, program.chain.head);
  const args = callsIn(program, tools).map((call) => call.slice(1));
  let visited = 0;
  const visit = tools.spy(() => ++visited < program.visits);
  const shadow = (values) => entry.from(values).drop(1);
  const outcome = await run.call({ args }, source, args, visit, shadow).then(
    (value) => ({ value }),
    (error) => ({ error: `${error.name}: ${error.message}` }),
  );
  // Async sources may be closed after the result has been given.
  if (program.form === "async") await new Promise((resolve) => setImmediate(resolve));
  return { ...outcome, events: tools.events, unsettled: tools.unsettled() };
}
