// Turns the text of an example into a module that a worker can import.
import { parseModule, withoutTypes } from "./syntax.mjs";

/** The global function that the module calls with a line's number and its value. */
export const SHOW = "showValueOfLine";

/**
 * Gives the module's `text` and the `urls` that it imports, which `urlOf(specifier)` supplies. It
 * shows the value of each expression that has a `// =>` comment, and of one that comes last.
 */
export function prepare(source, urlOf) {
  const code = withoutTypes(source);
  const { body } = parseModule(code);
  // The plugin puts its functions after the program.
  const last = body.findLast(({ type }) => type !== "FunctionDeclaration");
  const urls = [];
  let text = "";
  let copied = 0;

  function replace({ start, end }, replacement) {
    text += code.slice(copied, start) + replacement;
    copied = end;
  }

  for (const statement of body) {
    const { type, source: specifier, expression, end, loc } = statement;
    if (type === "ImportDeclaration") {
      urls.push(urlOf(specifier.value));
      replace(specifier, JSON.stringify(urls.at(-1)));
    } else if (type === "ExpressionStatement") {
      const value = `(${code.slice(expression.start, expression.end)})`;
      if (/^ *\/\/ *=>/.test(code.slice(end))) {
        replace(statement, `${SHOW}(${loc.end.line}, ${value});`);
      } else if (statement === last) {
        replace(statement, `${SHOW}(${loc.end.line}, ${value}, { unlessUndefined: true });`);
      }
    }
  }
  return { text: text + code.slice(copied), urls };
}
