// webpack keeps an unused class that extends another, Vite one that has a static field, and esbuild one
// whose key is a variable. In a shared file that would bring all that the class mentions, so the build
// marks such classes as pure.

const isStaticField = (member) => member.static && member.type === "PropertyDefinition";
const hasVariableKey = ({ computed, key }) => computed && key.type === "Identifier";
const isAtRisk = ({ superClass, body }) =>
  superClass || body.body.some((member) => isStaticField(member) || hasVariableKey(member));

/** A Rollup plugin. No line moves, so the source map stays as it is. */
export const pureClasses = {
  name: "pure-classes",
  transform(code) {
    const classes = this.parse(code)
      .body.map((statement) => statement.declaration ?? statement)
      .filter((node) => node.type === "ClassDeclaration" && isAtRisk(node));
    const wrap = (text, { id, start, end }) => {
      const wrapped = `const ${id.name} = /* @__PURE__ */ (() => ${text.slice(start, end)})();`;
      return text.slice(0, start) + wrapped + text.slice(end);
    };
    return { code: classes.reduceRight(wrap, code), map: null };
  },
};
