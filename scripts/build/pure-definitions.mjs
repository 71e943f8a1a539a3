// A user's bundler keeps a call at the top level unless it is marked as pure. Defining an operator
// has no side effect, so the build marks those calls, and no definition can forget to.
import { sourcePath } from "./entries.mjs";

const FAMILY_FILE = /^src\/extensions\/operators\/[^/]+\/a?sync\.ts$/;

/** The calls that evaluating an expression makes. */
function callsIn(node) {
  if (node?.type === "CallExpression") return [node, ...node.arguments.flatMap(callsIn)];
  return node?.type === "ObjectExpression"
    ? node.properties.flatMap(({ value }) => callsIn(value))
    : [];
}

/** A Rollup plugin. No line moves, so the source map stays as it is. */
export const pureDefinitions = {
  name: "pure-definitions",
  transform(code, id) {
    if (!FAMILY_FILE.test(sourcePath(id))) return null;
    const calls = this.parse(code)
      .body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
      .flatMap(({ init }) => callsIn(init));
    const mark = (text, { start }) => `${text.slice(0, start)}/* @__PURE__ */ ${text.slice(start)}`;
    return { code: calls.reduceRight(mark, code), map: null };
  },
};
