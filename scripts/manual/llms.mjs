// Makes llms.txt, which leads a coding assistant from the package's root into docs/.
import { read, readContents } from "./contents.mjs";

export function llmsText() {
  const { name, description } = JSON.parse(read("package.json"));
  const { introduction, sections } = readContents();
  const lists = sections.flatMap(({ title, pages }) => [
    `## ${title}`,
    pages.map((page) => `- [${page.title}](${page.file}): ${page.about}`).join("\n"),
  ]);
  return `${[`# ${name}`, `> ${description}`, introduction, ...lists].join("\n\n")}\n`;
}
