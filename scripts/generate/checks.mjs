// Finds the steps that were missed in adding an operator, and says what to do.
import { referenceName } from "./syntax.mjs";

/** Its message is all that a contributor needs, so it is printed without a stack. */
export function stop(path, advice) {
  console.error(`${path}: ${advice}`);
  process.exit(1);
}

export function requireDocumented(operator) {
  const { name, module, summary, signatures } = operator;
  if (!summary) stop(module.path, `${name} needs a doc comment, with an @example`);
  if (signatures.length === 0) stop(module.path, `${name} needs a type that gives its signatures`);
  return operator;
}

/** The name in `typeof name` or `typeof sync.name`. */
const nameIn = (type) => type?.exprName?.right?.name ?? type?.exprName?.name;

/** A body is checked against the type that its definition names, which must be the operator's. */
export function requireDefinition(name, { module, nodes: [{ id, init }] }) {
  if (init?.type !== "CallExpression" || init.arguments[0]?.value !== name) {
    stop(
      module.path,
      `only operators are exported here. Define ${name} as in lazy("${name}", ...)`,
    );
  }
  const annotation = id.typeAnnotation?.typeAnnotation;
  const isDerived = referenceName(annotation) === "Twin";
  if (!annotation) {
    stop(
      module.path,
      `${name} needs a type: its signatures, or Twin<typeof sync.${name}> for a twin`,
    );
  }
  if (nameIn((isDerived ? annotation : init).typeArguments?.params[0]) === name) return;
  if (isDerived) stop(module.path, `the type of ${name} must be Twin<typeof sync.${name}>`);
  stop(module.path, `write ${init.callee.name}<typeof ${name}>(...), so that its body is checked`);
}

const parameterNames = ({ signatures }) =>
  signatures.map(({ parameters }) => parameters.map(({ name }) => `${name}, `).join(""));

/** A twin that has signatures of its own may take more than its operator, but nothing less. */
export function requireSameParameters(operator, twin) {
  const offered = parameterNames(twin);
  for (const names of parameterNames(operator)) {
    if (offered.some((others) => others.startsWith(names))) continue;
    stop(
      twin.module.path,
      `${twin.name} must take (${names.slice(0, -2)}), as its sync operator does`,
    );
  }
}
