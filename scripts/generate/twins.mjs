// Derives the declaration of an async twin from that of its sync operator.
import { entryWith } from "./entries.mjs";
import { rewriteSignature } from "./signatures.mjs";
import { descendantsOf, parse, parseType, referenceName, rewriteType } from "./syntax.mjs";

const LAZY_RESULTS = ["AsyncOneShot", "AsyncOrdered", "AsyncPeekable", "AsyncMemoized"];

function toAsyncType(node, { text, name, args }) {
  if (name && entryWith(`Async${name}`)) return `Async${text}`;
  if (name === "KeyTo") return `KeyTo<${args[0]}, Awaitable<${args[1]}>>`;
  if (name === "Selected") return `Awaited<${text}>`;
  // What `flatMap` takes from its mapper.
  if (node.type === "TSIntersectionType" && node.types[1].type === "TSObjectKeyword") {
    const iterable = descendantsOf(node).find((part) => referenceName(part) === "Iterable");
    if (iterable)
      return `PromisedValues<${referenceName(iterable.typeArguments.params[0])}, object>`;
  }
  return undefined;
}

/** The name of the type that a parameter returns, if it is a callback. */
function callbackResult({ type }) {
  const { node } = parseType(type);
  if (referenceName(node) === "Mapper") return referenceName(node.typeArguments.params[1]);
  return referenceName(node.returnType?.typeAnnotation);
}

function twinSignature(original) {
  const signature = rewriteSignature(original, toAsyncType);
  const { typeParameters, parameters } = signature;
  // An operator that keeps the very type of its source hands it on, and awaits nothing.
  if (typeParameters.some(({ name }) => name === parameters[0].type)) return signature;
  const returned = parameters.map(callbackResult);
  const awaited = typeParameters.map(({ name }) => name).filter((name) => returned.includes(name));
  // Values that are given as arguments, as to `append`, are awaited like those of a sync source.
  const valueLists = typeParameters
    .filter(({ constraint }) => constraint === "unknown[]")
    .map(({ name }) => name);
  const result = rewriteType(signature.result, ({ objectType }, { name, text }) =>
    awaited.includes(name) || valueLists.includes(referenceName(objectType))
      ? `Awaited<${text}>`
      : undefined,
  );
  const isLazy = descendantsOf(parseType(result).node).some((node) =>
    LAZY_RESULTS.includes(referenceName(node)),
  );
  return { ...signature, result: isLazy ? result : `Promise<${result}>` };
}

/** The same example from `fromAsync`, with each expression that stands alone awaited. */
function twinExample(example) {
  const { statements } = parse(example);
  const insertions = statements.flatMap((statement) => [
    ...(statement.type === "ExpressionStatement" ? [[statement.start, "await "]] : []),
    ...descendantsOf(statement)
      .filter(({ callee }) => callee?.name === "from")
      .map(({ callee }) => [callee.end, "Async"]),
  ]);
  return insertions
    .sort(([left], [right]) => right - left)
    .reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), example);
}

/** Whatever is `written` on the twin itself, be it a type, a summary or a tag, is taken as it is. */
export function twinOf(operator, written) {
  const hasOwnType = written.signatures.length > 0;
  return {
    ...operator,
    module: hasOwnType ? written.module : operator.module,
    summary: written.summary || operator.summary,
    keeps: written.keeps ?? operator.keeps,
    example: written.example ?? (operator.example && twinExample(operator.example)),
    signatures: hasOwnType ? written.signatures : operator.signatures.map(twinSignature),
  };
}
