// Derives method declarations from the declarations of the functions.
import { indexOutside } from "./declarations.mjs";

/** Rewrites each `Name<Argument>` that `rewrites` has a function for. */
export function rewriteTypes(text, rewrites) {
  const match = new RegExp(`\\b(${Object.keys(rewrites).join("|")})<`).exec(text);
  if (!match) return text;
  const start = match.index + match[0].length;
  const end = indexOutside(text, ">", start);
  const replacement = rewrites[match[1]](text.slice(start, end));
  return text.slice(0, match.index) + replacement + rewriteTypes(text.slice(end + 1), rewrites);
}

/**
 * The source becomes `this`, with a type parameter of its own, so that no method changes the variance
 * of its interface. That parameter goes last, where `map<string>(...)` can leave it out.
 */
function declareMethod(name, { typeParameters, parameters, result }, way) {
  const [source, ...rest] = parameters;
  const receiver = rewriteTypes(source.replace(/^source/, "this"), way.receivers);
  const rename = (text) => text.replaceAll(/\bT\b/g, "Value");
  const generics = typeParameters.filter((parameter) => parameter !== "T").map(rename);
  if (typeParameters.includes("T")) generics.push("Value = T");
  const head = generics.length > 0 ? `${name}<${generics.join(", ")}>` : name;
  const tail = `(${[receiver, ...rest].join(", ")}): ${rewriteTypes(result, way.results)};`;
  return head + rename(tail);
}

export function docComment({ summary, keeps }) {
  const lines = `${summary}${keeps ? ` Keeps ${keeps}.` : ""}`.match(/\S.{0,90}(?=\s|$)/g);
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");
}

/**
 * The members of an interface. A way says what each type becomes, in `receivers` for the source and
 * in `results` for the result.
 */
export function declareMethods(operators, way) {
  return operators
    .flatMap((operator) =>
      operator.signatures.map(
        (signature) => `${docComment(operator)}\n${declareMethod(operator.name, signature, way)}`,
      ),
    )
    .join("\n");
}

/** Whether an operator is offered only after an ordering. */
export const needsOrdering = ({ signatures }) => /Ordered</.test(signatures[0].parameters[0]);

/** Imports, from each module, those of its names that the code uses. */
export function importsFor(code, namesByModule) {
  const withoutComments = code.replaceAll(/\/\*\*.*?\*\//gs, "");
  return Object.entries(namesByModule)
    .map(([module, names]) => {
      const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(withoutComments));
      return used.length > 0 && `import type { ${used.toSorted().join(", ")} } from "${module}";`;
    })
    .filter(Boolean)
    .join("\n");
}
