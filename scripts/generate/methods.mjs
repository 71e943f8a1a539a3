// Derives method declarations from the declarations of the functions.
import { docComment } from "./comments.mjs";
import { printSignature, rewriteSignature } from "./signatures.mjs";
import { mentions, parseType, referenceName, rewriteType } from "./syntax.mjs";

/** Rewrites each `Name<Argument>` that `rewrites` has a function for. */
const rewriteNames = (type, rewrites) =>
  rewriteType(type, (_, { name, args }) => rewrites[name]?.(args[0]));

/**
 * The source becomes `this`, with a type parameter of its own, so that no method changes the variance
 * of its interface. That parameter goes late, where `map<string>(...)` can leave it out. Only those
 * that no caller would write come after it: they have a default, and no part in the result.
 */
function methodSignature(signature, { receivers, results }) {
  const renamed = rewriteSignature(signature, (_, { name }) =>
    name === "T" ? "Value" : undefined,
  );
  const [source, ...parameters] = renamed.parameters;
  const typeParameters = renamed.typeParameters.filter(({ name }) => name !== "T");
  const value = renamed.typeParameters.find(({ name }) => name === "T");
  if (value?.constraint) typeParameters.unshift({ ...value, name: "Value" });
  else if (value) {
    const isWritten = ({ name, fallback }) => !fallback || mentions(renamed.result, [name]);
    const place = typeParameters.findLastIndex(isWritten) + 1;
    typeParameters.splice(place, 0, { name: "Value", fallback: "T" });
  }
  return {
    typeParameters,
    parameters: [{ name: "this", type: rewriteNames(source.type, receivers) }, ...parameters],
    result: rewriteNames(renamed.result, results),
  };
}

function declareMethods(operators, way) {
  const declare = (operator, signature) =>
    `${docComment(operator)}\n${operator.name}${printSignature(methodSignature(signature, way))};`;
  return operators
    .flatMap((operator) => operator.signatures.map((signature) => declare(operator, signature)))
    .join("\n");
}

const needsOrdering = ({ signatures }) =>
  referenceName(parseType(signatures[0].parameters[0].type).node)?.endsWith("Ordered");

/**
 * The members of an interface, and of the one that follows an ordering. A way says what each type
 * becomes, in `receivers` for the source and in `results` for the result.
 */
function declareMembers(operators, way) {
  const general = operators.filter((operator) => !needsOrdering(operator));
  return [general, operators.filter(needsOrdering)].map((some) => declareMethods(some, way));
}

/** The interfaces of a Query's methods. The prefix of the types' names is "Async" or "". */
export function declareQueryMethods(operators, prefix) {
  const [query, ordered, memoized] = ["", "Ordered", "Memoized"].map(
    (kind) => (type) => `${kind}${prefix}Query<${type}>`,
  );
  const [general, refining] = declareMembers(operators, {
    receivers: { [`${prefix}Source`]: query, [`${prefix}Ordered`]: ordered },
    results: {
      [`${prefix}OneShot`]: query,
      [`${prefix}Ordered`]: ordered,
      [`${prefix}Memoized`]: memoized,
      [`${prefix}Shared`]: query,
    },
  });
  return `export interface ${prefix}QueryMethods<T> {\n${general}\n}

    export interface Ordered${prefix}QueryMethods<T> {\n${refining}\n}`;
}

/** The global interfaces of the installed methods, with the same prefix. */
export function declareInstalledMethods(operators, prefix) {
  const name = `${prefix}IteratorObject`;
  const iterator = (type) => `${name}<${type}, undefined, unknown>`;
  const ordered = (type) => `Ordered${name}<${type}>`;
  const [general, refining] = declareMembers(operators, {
    receivers: {
      [`${prefix}Source`]: (type) => `${name}<${type}, unknown, never>`,
      [`${prefix}Ordered`]: ordered,
    },
    results: {
      [`${prefix}OneShot`]: iterator,
      [`${prefix}Ordered`]: ordered,
      [`${prefix}Peekable`]: (type) => `${prefix}Peekable<${type}> & ${iterator(type)}`,
    },
  });
  const names = operators
    .filter((operator) => !needsOrdering(operator))
    .map(({ name }) => `"${name}"`);
  const pureFile = prefix ? "async-iterator" : "iterator";
  return `declare global {
    interface ${name}<T, TReturn, TNext> {\n${general}\n}

    /** An ${prefix && "async "}iterator that ends in an ordering, which \`thenBy\` can refine. */
    interface ${ordered("T")} extends ${iterator("T")} {\n${refining}\n}
  }

  type OperatorName = ${names.join(" | ")};

  // The pure helpers inherit the methods too. Their class is left alone, as a subclass may use the names.
  declare module "../dist/types/shim/pure/types/${pureFile}.js" {
    interface ${prefix}IteratorHelper<T> extends Pick<${iterator("T")}, OperatorName> {}
  }

  export {};`;
}
