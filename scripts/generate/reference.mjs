// Writes the operator reference.
import { anchorOf } from "../manual/contents.mjs";
import { scenarios } from "../manual/scenarios.mjs";
import { describe } from "./comments.mjs";
import {
  asyncOnly,
  families,
  functions,
  queryMethods,
  syncOperators,
  twins,
} from "./operators.mjs";
import { optionsOf } from "./options.mjs";

const distinct = (values) => [...new Set(values)];

function labelOf({ name, fallback, isRest }, isRequired) {
  if (fallback) return `${name} = ${fallback}`;
  return isRest ? `...${name}` : `${name}${isRequired ? "" : "?"}`;
}

/** A way to call: its plain `parameters`, how many of them are `required`, and its `options`. */
function formOf(operator, signature) {
  const all = operator.family ? signature.parameters.slice(1) : signature.parameters;
  const options = distinct(
    all.flatMap((each) => optionsOf(operator, each)).map(({ name }) => name),
  );
  const parameters = options.length > 0 ? all.slice(0, -1) : all;
  const required = parameters.findLastIndex(({ isOptional }) => !isOptional) + 1;
  return {
    parameters,
    required,
    options,
    needsOptions: options.length > 0 && !all.at(-1).isOptional,
  };
}

/** The ways to call an operator. An overload that only leaves out the end of another joins it. */
function callForms(operator) {
  // A `@call` tag says in short what the signatures spell out for the compiler.
  if (operator.call) return [operator.call];
  const forms = [];
  const all = operator.signatures.map((signature) => formOf(operator, signature));
  const longestFirst = all.toSorted(
    (left, right) => right.parameters.length - left.parameters.length,
  );
  for (const form of longestFirst) {
    const longer = forms.find(
      ({ parameters, required }) =>
        required <= form.parameters.length + 1 &&
        form.parameters.every(({ name }, at) => name === parameters[at].name),
    );
    if (longer) {
      longer.required = Math.min(longer.required, form.required);
      longer.options = distinct([...longer.options, ...form.options]);
      longer.needsOptions &&= form.needsOptions;
    } else {
      forms.push(form);
    }
  }
  return all
    .filter((form) => forms.includes(form))
    .map(({ parameters, required, options, needsOptions }) => {
      const labels = parameters.map((parameter, at) => labelOf(parameter, at < required));
      if (options.length > 0) labels.push(`{ ${options.join(", ")} }${needsOptions ? "" : "?"}`);
      return `${operator.name}(${labels.join(", ")})`;
    });
}

/** A Map from the name of each of an operator's options to its summary. */
function optionSummaries(operator) {
  const options = operator.signatures
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => optionsOf(operator, parameter));
  const firstSummary = (name) =>
    options.find((each) => each.name === name && each.summary)?.summary;
  return new Map(options.map(({ name }) => [name, firstSummary(name)]));
}

function optionsFor(operator, twin) {
  const own = optionSummaries(operator);
  return [...new Map([...own, ...(twin ? optionSummaries(twin) : [])])].map(([name, summary]) => {
    if (!summary) throw new Error(`The option ${name} of ${operator.name} needs a doc comment`);
    return { name, line: `- \`${name}\`${own.has(name) ? "" : " (async only)"}: ${summary}` };
  });
}

const namesake = (among, { name }) => among.find((other) => other.name === name);

const syncFunctions = functions.filter(({ isAsync }) => !isAsync);
const asyncFunctions = functions.filter(({ isAsync }) => isAsync);

function twinOf(operator) {
  if (syncOperators.includes(operator)) return namesake(twins, operator);
  return syncFunctions.includes(operator) ? namesake(asyncFunctions, operator) : undefined;
}

function entryFor(operator) {
  const twin = twinOf(operator);
  const isAsyncOnly = asyncOnly.includes(operator);
  const notes = [
    isAsyncOnly && operator.family.sync && "It is async only.",
    twin?.isAsync && "The one in `iterwise/extensions/async` awaits its callbacks.",
    Object.hasOwn(scenarios, operator.name) &&
      `See [its timeline](timelines.md#${anchorOf(operator.name)}).`,
  ];
  return {
    name: operator.name,
    operator,
    twin,
    isAsync: isAsyncOnly || operator.isAsync,
    calls: `\`${callForms(operator).join("` or `")}\``,
    text: [describe(operator), ...notes].filter(Boolean).join(" "),
    options: optionsFor(operator, twin),
  };
}

const sectionOf = ({ section, isAsync }) => section ?? (isAsync ? "Async sources" : "Sources");

const listedFunctions = [
  ...syncFunctions,
  ...asyncFunctions.filter((candidate) => !namesake(syncFunctions, candidate)),
];

/** The reference as data, from which the site also makes a page for each entry. */
export const sections = [
  ...distinct(listedFunctions.map(sectionOf)).map((title) => [
    title,
    listedFunctions.filter((candidate) => sectionOf(candidate) === title),
  ]),
  ...families.map((family) => [
    family.title,
    [...syncOperators, ...asyncOnly].filter((operator) => operator.family === family),
  ]),
  ["A Query's own methods", queryMethods],
].map(([title, members]) => ({ title, entries: members.map(entryFor) }));

export const INTRODUCTION =
  "Every operator is a method of a Query, a function that takes the source first, and a [data-last](data-last.md) step. " +
  "A sync one has an async twin of the same name, which awaits its callbacks. " +
  "A `?` marks an argument that may be left out, and braces mark an object of options, which may directly follow the last argument that you give. " +
  "An operator that holds values in memory while it runs says what it keeps. " +
  "[Queries](extensions.md) has the rules that all of them follow.";

/** An option that more entries than this describe alike is described once, at the end. */
const MOST_REPEATS = 3;

const optionLines = sections.flatMap(({ entries }) =>
  entries.flatMap(({ options }) => options.map(({ line }) => line)),
);
const isCommon = (line) => optionLines.filter((other) => other === line).length > MOST_REPEATS;

function printEntry({ name, calls, text, options, operator: { example } }) {
  const common = options.filter(({ line }) => isCommon(line)).map((option) => `\`${option.name}\``);
  const lines = options.map(({ line }) => line).filter((line) => !isCommon(line));
  if (common.length > 0)
    lines.push(`- ${common.join(", ")}: See [common options](#common-options).`);
  return [`### ${name}`, calls, text, lines.join("\n"), example && `\`\`\`ts\n${example}\n\`\`\``];
}

const linkTo = (heading) => `[${heading}](#${anchorOf(heading)})`;

export function reference() {
  const contents = sections.map(
    ({ title, entries }) => `- **${title}:** ${entries.map(({ name }) => linkTo(name)).join(", ")}`,
  );
  return [
    "# Operators",
    INTRODUCTION,
    contents.join("\n"),
    ...sections.flatMap(({ title, entries }) => [`## ${title}`, ...entries.flatMap(printEntry)]),
    "## Common options",
    distinct(optionLines).filter(isCommon).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
