// Reads and writes doc comments.

const TAGS = ["keeps", "example", "section", "call"];

const sentencesOf = (lines) => lines?.join(" ").replaceAll(/\s+/g, " ").trim();

/** The doc comment of a node, as its `summary` and its tags. Gives `undefined` if there is none. */
export function docOf({ text, comments }, node) {
  const comment = comments.findLast(({ end }) => end <= node.start);
  if (!comment?.value.startsWith("*") || text.slice(comment.end, node.start).trim())
    return undefined;
  const parts = { summary: [] };
  let lines = parts.summary;
  for (const line of comment.value.split("\n").map((line) => line.replace(/^\s*\* ?/, ""))) {
    const [, tag, rest] = /^@(\w+) ?(.*)/.exec(line) ?? [];
    if (tag) lines = parts[tag] = [rest];
    else lines.push(line);
  }
  const doc = { summary: sentencesOf(parts.summary), isInternal: "internal" in parts };
  for (const tag of TAGS.filter((tag) => tag in parts)) {
    doc[tag] = tag === "example" ? parts[tag].join("\n").trim() : sentencesOf(parts[tag]);
  }
  return doc;
}

/** The summary of an operator, and what it keeps. */
export const describe = ({ summary, keeps }) =>
  keeps ? `${summary} Kept in memory: ${keeps}.` : summary;

export function docComment(operator) {
  const lines = describe(operator).match(/\S.{0,90}(?=\s|$)/g);
  if (operator.example) lines.push("@example", ...operator.example.split("\n"));
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");
}
