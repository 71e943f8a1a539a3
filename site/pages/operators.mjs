// The pages of the operators: one for each, and their index.
import { format } from "oxfmt";
import { INTRODUCTION, sections } from "../../scripts/generate/reference.mjs";
import { anchorOf } from "../../scripts/manual/contents.mjs";
import { formsOf, programOf } from "../../scripts/manual/forms.mjs";
import { fenced, frontMatter, timelineTag } from "./markdown.mjs";

const linkTo = (name) => `[${name}](operators.md#${anchorOf(name)})`;

/** Up to the first full stop that is outside code. */
const firstSentence = (text) => /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text;

export function operatorIndex() {
  const tables = sections.flatMap(({ title, entries }) => {
    const rows = entries.map(
      ({ name, text }) => `| ${linkTo(name)} | ${firstSentence(text).replaceAll("|", "\\|")} |`,
    );
    return [`## ${title}`, ["| Name | What it does |", "| --- | --- |", ...rows].join("\n")];
  });
  const settings = frontMatter({ search: false, pageClass: "operator-index" });
  return [settings, "# Operators", INTRODUCTION, ...tables].join("\n\n");
}

async function showForm(form) {
  const { code } = await format("example.ts", programOf(form), { printWidth: 80 });
  return `## ${form.title}\n\n${fenced("ts", code)}`;
}

/** Its links are written as if it were in docs/. */
export async function operatorText(entry, timelines = []) {
  const { name, calls, text, options } = entry;
  return [
    frontMatter({ pageClass: "operator" }),
    `# ${name}`,
    calls,
    text.replace(/ See \[its timeline\]\S+/, ""),
    options.map(({ line }) => line).join("\n"),
    ...(timelines.length > 0 ? ["## Timeline"] : []),
    ...timelines.flatMap((timeline) => [timeline.about, timelineTag(timeline)]),
    ...(await Promise.all((await formsOf(entry)).map(showForm))),
  ].join("\n\n");
}
