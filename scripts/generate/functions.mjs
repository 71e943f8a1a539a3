// Declares the operators as the entries export them, and lists them for the methods.
import { docComment } from "./comments.mjs";
import { specifierOf } from "./modules.mjs";
import { printSignature } from "./signatures.mjs";

function typeOf(operator) {
  const { signatures } = operator;
  if (signatures.length === 1) return printSignature(signatures[0], " =>");
  const overloads = signatures.map((signature) => printSignature(signature)).join(";\n");
  // Through a namespace import, editors show an overload's comment and not that of the constant.
  return `{\n${docComment(operator)}\n${overloads}\n}`;
}

const pathOf = ({ family, name }) => `${family.name}.${name}`;
const familiesOf = (operators) => [...new Set(operators.map(({ family }) => family))];
export const functionsAmong = (operators) => operators.filter(({ family }) => !family.methodsOnly);

const importsFor = (operators, side) =>
  familiesOf(operators)
    .map((family) => `import * as ${family.name} from "${specifierOf(family[side])}";`)
    .join("\n");

export const exportSyncFunctions = (operators) =>
  familiesOf(functionsAmong(operators))
    .map((family) => `export * from "${specifierOf(family.sync)}";`)
    .join("\n");

/** Each is declared anew, as a twin's own type is only for checking its body. */
export function exportAsyncFunctions(operators) {
  const functions = functionsAmong(operators);
  const declare = (operator) =>
    `${docComment(operator)}
    export const ${operator.name}: ${typeOf(operator)} = ${pathOf(operator)} as never;`;
  return [importsFor(functions, "async"), ...functions.map(declare)].join("\n\n");
}

/** A module that lists the operators of the "sync" or the "async" files. */
export const listOperators = (operators, side) =>
  `${importsFor(operators, side)}

  export const allOperators = (): unknown[] => [${operators.map(pathOf).join(", ")}];`;
