import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { anchorOf, read } from "../../scripts/manual/contents.mjs";
import { baseAtRunTime, withRelativeLinks } from "./any-base.mjs";
import { runnableExamples } from "./examples.mjs";

const inSite = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { name, description } = JSON.parse(read("package.json"));

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="#0d9488"><circle cx="5" cy="16" r="4"/><circle cx="15" cy="16" r="4"/><path d="M22 8l10 8-10 8z"/></svg>`;
const iconUrl = `data:image/svg+xml,${encodeURIComponent(ICON)}`;

/** An operator is found by its description, and not by the operators that its examples use. */
function searchedHtml(text, env, markdown) {
  const isOperator = env.relativePath.startsWith("operators/");
  const html = markdown.render(isOperator ? text.split("\n## ")[0] : text, env);
  return env.frontmatter?.search === false ? "" : html;
}

/** A name such as takeWhile is also found by each of its words. */
const miniSearch = {
  options: {
    processTerm: (term) =>
      [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((word) => word.toLowerCase()),
  },
  searchOptions: { processTerm: (term) => term.toLowerCase() },
};

export default defineConfig({
  title: name,
  description,
  srcDir: ".cache/pages",
  cacheDir: ".cache/vite",
  metaChunk: true,
  head: [["link", { rel: "icon", href: iconUrl }]],
  markdown: {
    theme: { light: "github-light", dark: "github-dark-default" },
    anchor: { slugify: anchorOf },
    // GitHub has no `{.class}` syntax, so braces in the manual are text.
    attrs: { disable: true },
    config: runnableExamples,
  },
  themeConfig: {
    logo: { src: iconUrl, alt: "" },
    nav: [
      { text: "Start", link: "/start" },
      { text: "Manual", link: "/contents" },
      { text: "Operators", link: "/operators", activeMatch: "^/operators" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: JSON.parse(readFileSync(inSite(".cache/pages/sidebar.json"), "utf8")),
    search: {
      provider: "local",
      options: { detailedView: false, miniSearch, _render: searchedHtml },
    },
  },
  transformHtml: (html, _, { page }) => withRelativeLinks(html, page),
  vite: {
    plugins: [baseAtRunTime()],
    // The playground, with its parser, is one large chunk that only its page loads.
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
    worker: { format: "es" },
    optimizeDeps: { include: ["acorn", "sucrase"] },
    server: { fs: { allow: [inSite("..")] } },
  },
});
