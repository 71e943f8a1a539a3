// The first page: the guides of the index as cards, above the README.
import { read, readContents } from "../../scripts/manual/contents.mjs";
import { frontMatter } from "./markdown.mjs";
import { pageOf } from "./routes.mjs";

const linkOf = (file) => `/${pageOf(file).replace(/\.md$/, "")}`;

export function homePage() {
  const { name, description } = JSON.parse(read("package.json"));
  const pages = readContents().sections.flatMap((section) => section.pages);
  const [start] = pages;
  const settings = frontMatter({
    layout: "home",
    hero: {
      name,
      tagline: description,
      actions: [
        { text: start.title, link: linkOf(start.file) },
        { text: "Operators", link: "/operators", theme: "alt" },
        { text: "Playground", link: "/playground", theme: "alt" },
      ],
    },
    features: pages
      .filter(({ file }) => file.startsWith("docs/guides/"))
      .map(({ title, about, file }) => ({ title, details: about, link: linkOf(file) })),
  });
  return `${settings}\n\n${read("README.md").replace(/^# .*/, "")}`;
}
