// VitePress writes its base path into every file. This has the built site find it in the browser
// instead, so that one build works wherever it is put.

/** The base that the site is built with, none of which is left in a link. */
export const STAND_IN_BASE = "/base-stand-in/";

const BASE_AT_RUN_TIME = "window.__VP_SITE_DATA__.base";
/** Modules run in order, so one that follows this runs after the data is set, and before the app. */
const SITE_DATA_SCRIPT = /<script [^>]*\/metadata\.[^>]*><\/script>/;

/** A Vite plugin, for the scripts and styles. */
export function baseAtRunTime() {
  return {
    name: "base-at-run-time",
    apply: (_, { command, isSsrBuild }) => command === "build" && !isSsrBuild,
    enforce: "pre",
    config: () => ({ experimental: { renderBuiltUrl: () => ({ relative: true }) } }),
    transform(code, id) {
      if (id.includes("/vitepress/dist/client/")) {
        return code.replaceAll("import.meta.env.BASE_URL", BASE_AT_RUN_TIME);
      }
      // The search index is one string of JSON, in which each result has its path.
      if (!id.startsWith("/@localSearchIndex") || !code.includes(STAND_IN_BASE)) return undefined;
      return `${code}.replaceAll("${STAND_IN_BASE}", ${BASE_AT_RUN_TIME})`;
    },
  };
}

/** The HTML of a page, such as guides/table.md, with links that lead from where it is. */
export function withRelativeLinks(html, page) {
  const toRoot = "../".repeat(page.split("/").length - 1) || "./";
  // VitePress decodes an address before it cuts the base off.
  const findBase = `${BASE_AT_RUN_TIME} = decodeURI(new URL("${toRoot}", location.href).pathname)`;
  return html
    .replaceAll(`="${STAND_IN_BASE}`, `="${toRoot}`)
    .replace(SITE_DATA_SCRIPT, `$&<script type="module">${findBase}</script>`);
}
