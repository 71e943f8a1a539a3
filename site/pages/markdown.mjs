// Writes pieces of VitePress's Markdown.

/** JSON is also YAML. */
export const frontMatter = (settings) => `---\n${JSON.stringify(settings)}\n---`;

// Five backticks, since the text may hold a block of its own.
export const fenced = (language, code) => `\`\`\`\`\`${language}\n${code.trimEnd()}\n\`\`\`\`\``;

export function timelineTag({ call, lanes }) {
  const json = JSON.stringify({ call, lanes });
  return `<Timeline v-bind='${json.replaceAll("&", "&amp;").replaceAll("'", "&#39;")}' />`;
}
