// Writes the operator reference.

const titles = {
  standard: "Standard methods",
  slicing: "Slicing",
  filtering: "Filtering",
  extending: "Adding values",
  mapping: "Mapping",
  flattening: "Flattening",
  neighbours: "Neighbours",
  combining: "Several sources",
  sets: "Sets",
  joins: "Joins",
  grouping: "Grouping",
  sorting: "Ordering",
  combinatorics: "Combinatorics",
  sharing: "Sharing",
  elements: "One value",
  counting: "Counting",
  statistics: "Statistics",
  comparing: "Comparing",
  collecting: "Collecting",
  linq: "LINQ's names (methods only)",
  concurrency: "Concurrency (async only)",
  timing: "Time and cancellation (async only)",
  streaming: "Streams (async only)",
};

/** Each distinct call form, without types and without the source. */
function callForms({ name, signatures }, skipped) {
  const forms = signatures.map(({ parameters }) => {
    const names = parameters.slice(skipped).map((parameter) => {
      const [, label, optional] = /^([.\w]+)(\??)/.exec(parameter);
      const option = /^options\??: (Equality|Compare|Random)Options/.exec(parameter)?.[1];
      const fallback = / = \w+$/.exec(parameter)?.[0] ?? "";
      return (option ? `{ ${option.toLowerCase()} }` : label) + optional + fallback;
    });
    return `\`${name}(${names.join(", ")})\``;
  });
  return [...new Set(forms)].join("<br>");
}

const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

export function reference(sources, operators) {
  const families = [...new Set(operators.map(({ family }) => family))].map((family) => {
    const rows = operators
      .filter((operator) => operator.family === family)
      .map((operator) => [callForms(operator, 1), operator.summary, operator.keeps ?? "nothing"]);
    return `## ${titles[family] ?? family}\n\n${table(["Operator", "Gives", "Keeps"], rows)}`;
  });
  const sourceRows = sources.map((source) => [callForms(source, 0), source.summary]);
  return [
    "# Operators",
    "Each operator is shown as a method. As a function, it takes the source first. " +
      '"Keeps" is what it holds in memory while it runs. ' +
      "[Extensions](extensions.md) has the conventions that all of them follow.",
    `## Sources\n\n${table(["Function", "Gives"], sourceRows)}`,
    ...families,
  ].join("\n\n");
}
