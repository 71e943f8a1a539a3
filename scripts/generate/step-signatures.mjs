// Derives the signatures of an operator's data-last form from those of its function.
//
// A data-last call comes before its source, so TypeScript can learn the type of the values only from
// where the call stands. That gives three kinds of signature:
//
//   open   The arguments say nothing of the values, as in `take(3)`. The step is a generic function.
//   piped  The call stands in a `pipe`, and the values' type comes from there alone.
//   alone  It stands by itself, as in `const paid = filter(isPaid)`. The arguments say what the values
//          must at least be, and the step takes any such source and keeps its exact type.
import { printSignature, rewriteSignature } from "./signatures.mjs";
import { mentions, nodesOf, parseType, referenceName, rewriteType } from "./syntax.mjs";

const namesOf = (typeParameters) => typeParameters.map(({ name }) => name);

const replacing =
  (names, replacementOf) =>
  (_, { name }) =>
    names.includes(name) ? replacementOf(name) : undefined;

/** Takes a signature apart: into the `call` that makes the step, and the `step` itself. */
function split({ typeParameters, parameters: [source, ...parameters], result }) {
  const ofSource = typeParameters.filter(({ name }) => mentions(source.type, [name]));
  const ofArguments = typeParameters.filter((parameter) => !ofSource.includes(parameter));
  return {
    call: { typeParameters: ofArguments, parameters },
    step: { typeParameters: ofSource, parameters: [source], result },
  };
}

const stepType = (step) => printSignature(step, " =>");
const typesIn = ({ typeParameters, parameters }) => [
  ...typeParameters.map(({ constraint }) => constraint),
  ...parameters.map(({ type }) => type),
];

const isOpen = ({ call, step }) =>
  !typesIn(call).some((type) => mentions(type, namesOf(step.typeParameters)));

/** `NoInfer` keeps a callback for a wider type, such as `console.log`, from widening the values. */
function piped({ call, step }) {
  const uninferred = replacing(namesOf(step.typeParameters), (name) => `NoInfer<${name}>`);
  const once = (node, parts) =>
    parts.name === "NoInfer" && parts.args[0].startsWith("NoInfer<")
      ? parts.args[0]
      : uninferred(node, parts);
  return {
    typeParameters: [...step.typeParameters, ...call.typeParameters],
    parameters: rewriteSignature(call, once).parameters,
    result: stepType({ ...step, typeParameters: [] }),
  };
}

/** Whether the arguments bring values of their own, as other sources and a reducer's results do. */
const bringsValues = (call, names) =>
  typesIn(call)
    .flatMap(nodesOf)
    .some((node) => {
      const args = node.typeArguments?.params ?? [];
      const given = referenceName(node)?.endsWith("Source") ? args : args.slice(1);
      return given.some((argument) => names.includes(referenceName(argument)));
    });

/** A step that takes any subtype of what its arguments need, and has that in its result. */
function keepingSubtypes(step) {
  const subtypeOf = (name) => (name === "T" ? "Value" : `${name}Value`);
  const names = namesOf(step.typeParameters);
  return {
    ...rewriteSignature(step, replacing(names, subtypeOf)),
    typeParameters: names.map((name) => ({ name: subtypeOf(name), constraint: name })),
  };
}

/** The step with each type that a guard names as what that guard leaves of the values. */
function narrowing({ call, step }) {
  const guarded = namesOf(call.typeParameters.filter(({ constraint }) => constraint === "T"));
  return rewriteSignature(
    step,
    replacing(guarded, (name) => `AfterGuard<T, ${name}>`),
  );
}

/** The type of a step that is made outside a pipe. */
function stepAlone({ call, step }) {
  const names = namesOf(step.typeParameters);
  const narrowed = narrowing({ call, step });
  const plain = stepType({ ...step, typeParameters: [] });
  if (!mentions(narrowed.result, names) || bringsValues(call, names)) return plain;
  const generic = stepType(keepingSubtypes(narrowed));
  // A generic first step makes a whole `flow` generic, and TypeScript then leaves the type parameter
  // unresolved in the objects that later steps build. A callback that names its type avoids that.
  const [first] = call.parameters;
  const namesType = !first.isOptional && /^(Guard|Mapper|Predicate)</.test(first.type);
  return namesType ? `IfNone<Flow, ${generic}, ${plain}>` : generic;
}

function alone({ call, step }) {
  // Nothing is inferred through a constraint, so a key's parameter repeats it.
  const constrained = (type) => {
    const { constraint } = call.typeParameters.find(({ name }) => name === type) ?? {};
    return /^Key(To)?</.test(constraint) ? `${type} & ${constraint}` : type;
  };
  // Where the call stands is inferred from this type: a pipe gives `Piped`, and the start of a flow
  // gives `Flow`. TypeScript also goes on with it after a mistake, which spares the later steps.
  const inPlace = `(this: Flow, source: Piped & ${step.parameters[0].type}) => ${step.result}`;
  const places = ["Piped", "Flow"].map((name) => ({ name, fallback: "never" }));
  return {
    typeParameters: [...step.typeParameters, ...call.typeParameters, ...places],
    parameters: [
      { name: "this", type: "IfNone<Piped, unknown, never>" },
      ...call.parameters.map((parameter) => ({ ...parameter, type: constrained(parameter.type) })),
    ],
    result: `IfNone<Piped, ${stepAlone({ call, step })}, ${inPlace}>`,
  };
}

/** The values that a step takes, with each of its type parameters replaced. */
function valuesOf({ typeParameters, parameters: [source] }, replacementOf) {
  const { node, textOf } = parseType(source.type);
  const replace = (name) => replacementOf(typeParameters.find((each) => each.name === name));
  return rewriteType(
    textOf(node.typeArguments.params[0]),
    replacing(namesOf(typeParameters), replace),
  );
}

/** One step for overloads that differ only in their source, since `pipe` cannot choose among them. */
function merge(steps) {
  if (steps.length === 1) return steps[0];
  const widest = ({ constraint = "unknown" }) => constraint;
  const inferred = ({ name, constraint }) =>
    `(infer ${name}${constraint ? ` extends ${constraint}` : ""})`;
  const [source] = steps[0].parameters;
  const cases = steps.map((step) => `[T] extends [${valuesOf(step, inferred)}] ? ${step.result} :`);
  return {
    typeParameters: [
      { name: "T", constraint: steps.map((step) => valuesOf(step, widest)).join(" | ") },
    ],
    parameters: [{ ...source, type: `${referenceName(parseType(source.type).node)}<T>` }],
    result: `${cases.join(" ")} never`,
  };
}

const callText = ({ call }) => printSignature({ ...call, result: "" });

/** The piped signatures come last, as TypeScript explains a failed call by the last overload. */
export function stepSignatures(signatures) {
  const overloads = signatures.map(split);
  return overloads.flatMap((overload) => {
    if (!isOpen(overload)) return [alone(overload), piped(overload)];
    const alike = overloads.filter((other) => callText(other) === callText(overload));
    if (alike[0] !== overload) return [];
    const steps = new Map(alike.map(({ step }) => [stepType(step), step]));
    return [{ ...overload.call, result: stepType(merge([...steps.values()])) }];
  });
}
