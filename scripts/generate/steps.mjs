// Declares the operators as `iterwise/fp` and `iterwise/fp/async` export them: with the source last.
import { readFileSync } from "node:fs";
import { docComment } from "./comments.mjs";
import { functionsAmong } from "./functions.mjs";
import { exportsOf } from "./modules.mjs";
import { printSignature } from "./signatures.mjs";
import { stepExample } from "./step-examples.mjs";
import { stepSignatures } from "./step-signatures.mjs";
import { parse } from "./syntax.mjs";

/** The operators that are also functions, each with the example and the signatures of its step. */
export function stepsOf(operators) {
  const names = operators.map(({ name }) => name);
  return functionsAmong(operators).map((operator) => ({
    ...operator,
    example: operator.example && stepExample(operator.example, names),
    signatures: stepSignatures(operator.signatures),
  }));
}

/** For each function that defines operators, the one that makes them data-last. */
const makers = {
  sync: {
    dataLastOnPlan: ["step", "loopStep", "consumer", "fold"],
    dataLastOnReader: ["lazy", "gathering"],
    dataLastApart: ["readers", "object", "replayable", "direct"],
  },
  async: {
    dataLastOnStage: ["lazy", "consumer"],
    dataLastApart: ["readers", "object", "replayable", "reopening", "direct"],
  },
};

function makerOf({ family, name }, side) {
  const [{ init }] = exportsOf(family[side]).get(name).nodes;
  const definer = init.callee.name;
  const maker = Object.keys(makers[side]).find((each) => makers[side][each].includes(definer));
  if (maker) return maker;
  throw new Error(
    `${name} is defined with ${definer}(). Add that to \`makers\` in scripts/generate/steps.mjs`,
  );
}

function declare(step, side) {
  const comment = docComment(step);
  // An editor shows the comment of the overload that a call resolves to, or else that of the first.
  const overloads = step.signatures.map((signature) => printSignature(signature)).join(";\n");
  const value = `/* @__PURE__ */ ${makerOf(step, side)}(functions.${step.name})`;
  return `${comment}\nexport const ${step.name}: {\n${comment}\n${overloads}\n} = ${value};`;
}

/** The exports of an entry but for its operators. To import the entry would make users load its file. */
function otherExports(side) {
  const { statements, textOf } = parse(readFileSync(`src/extensions/${side}.ts`, "utf8"));
  return statements
    .filter(({ source }) => source.value !== `./generated/${side}-functions.js`)
    .map((statement) => textOf(statement).replace('from "./', 'from "../'));
}

/** A module that exports all that the "sync" or the "async" entry does, with the operators data-last. */
export function exportSteps(operators, side) {
  const steps = stepsOf(operators);
  const used = [...new Set(steps.map((step) => makerOf(step, side)))];
  return [
    `import * as functions from "./${side}-functions.js";`,
    `import { ${used.join(", ")} } from "../forms/data-last/${side}-steps.js";`,
    'import type { IfNone, AfterGuard } from "../forms/data-last/types.js";',
    otherExports(side).join("\n"),
    ...steps.map((step) => declare(step, side)),
  ].join("\n\n");
}
