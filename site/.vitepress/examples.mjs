// A markdown-it plugin that gives Edit and Run to each example that can run in a browser's worker.

const IMPORT = /^import\s(?:[^;]*?\sfrom\s)?"([^"]+)"/gm;
const NEEDS_ANOTHER_HOST = /\b(process|document|window|Buffer)\.|\b(require|fetch)\(|import\.meta/;
/** A block that starts with a file's name, or exports, is a part of a larger program. */
const IS_A_PART = /^\/\/ [\w.-]+\.\w+\n|^export /m;

function canRun(code) {
  const imports = [...code.matchAll(IMPORT)].map(([, specifier]) => specifier);
  return (
    imports.length > 0 &&
    imports.every((specifier) => /^iterwise(?!\/parallel)(\/|$)/.test(specifier)) &&
    !NEEDS_ANOTHER_HOST.test(code) &&
    !IS_A_PART.test(code)
  );
}

export function runnableExamples(markdown) {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const { info, content } = tokens[index];
    const html = fence(tokens, index, options, env, renderer);
    const isExample = /^[jt]s$/.test(info) && env.frontmatter?.run !== false && canRun(content);
    return isExample ? `<Example>${html}</Example>` : html;
  };
}
