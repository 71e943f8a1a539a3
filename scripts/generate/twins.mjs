// Derives the declaration of an async twin from that of its sync operator.
import { rewriteTypes } from "./methods.mjs";

const asyncNames = /\b(Source|OneShot|Ordered|Peekable|Memoized|Values?Of|Reducer|Flat)</g;

const awaiting = {
  KeyTo: (inside) => `KeyTo<${inside.replace(/, (.*)/, ", Awaitable<$1>")}>`,
  Selected: (inside) => `Awaited<Selected<${inside}>>`,
};

function toAsyncType(text) {
  const rewritten = text
    // What `flatMap` takes from its mapper.
    .replace(/\(Iterable<U> \|.*\) & object/, "PromisedValues<U, object>")
    // The seed of `aggregateBy`.
    .replace(/=> Total$/, "=> Awaitable<Total>")
    // Values given as arguments, which are a sync source.
    .replace("U[number]", "Awaited<U[number]>");
  return rewriteTypes(rewritten, awaiting).replaceAll(asyncNames, "Async$1<");
}

/** The type parameters that stand for what a callback returns. */
function callbackResults({ typeParameters, parameters }) {
  return parameters
    .map((parameter) => /(?:=> |Mapper<T, )(\w+)>?$/.exec(parameter)?.[1])
    .filter((name) => typeParameters.includes(name));
}

function twinSignature(signature) {
  const typeParameters = signature.typeParameters.map(toAsyncType);
  const parameters = signature.parameters.map(toAsyncType);
  let result = toAsyncType(signature.result);
  // `into` returns what its collector does.
  if (parameters[0] === "source: Self") return { typeParameters, parameters, result };
  for (const name of callbackResults({ typeParameters, parameters })) {
    result = result.replaceAll(new RegExp(`\\b${name}\\b`, "g"), `Awaited<${name}>`);
  }
  const isConsumer = !/Async(OneShot|Ordered|Peekable|Memoized)</.test(result);
  return { typeParameters, parameters, result: isConsumer ? `Promise<${result}>` : result };
}

export const twinOf = (operator) => ({
  ...operator,
  signatures: operator.signatures.map(twinSignature),
});
