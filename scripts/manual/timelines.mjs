// Makes docs/timelines.md, which draws each scenario's run in text.
import { anchorOf } from "./contents.mjs";
import { record } from "./record.mjs";
import { scenarios } from "./scenarios.mjs";

const TICK_MS = 100;
const TICK_WIDTH = 6;
const LABEL_WIDTH = 9;

const SIGNS = { value: "", end: "|", closed: "x", error: "" };

const INTRODUCTION = `Each timeline is drawn from a run on fake timers, with time going to the right.
A source's line shows when it has each value ready. \`work\` is an async function that gives a letter's
capital, and \`open\` makes a source for a value. Their lines start when they are called. A bar
is an end, a cross is a source that is closed early, and an error is shown by its name.`;

const columnOf = (ms) => Math.round((ms / TICK_MS) * TICK_WIDTH);

function drawLane({ label, start, marks }) {
  let line = " ".repeat(columnOf(start));
  for (const { at, kind, text } of marks) {
    line = line.padEnd(columnOf(at), "-") + SIGNS[kind] + text;
  }
  return label.padEnd(LABEL_WIDTH) + line;
}

function draw(lanes) {
  const last = Math.max(...lanes.map(({ marks }) => marks.at(-1).at));
  const ticks = Array.from({ length: Math.round(last / TICK_MS) + 1 }, (_, tick) =>
    String(tick * TICK_MS).padEnd(TICK_WIDTH),
  );
  return ["ms".padEnd(LABEL_WIDTH) + ticks.join("").trimEnd(), ...lanes.map(drawLane)].join("\n");
}

/** The body of an arrow function, on one line. */
const bodyOf = (query) =>
  String(query)
    .replace(/^.*?=>\s*/, "")
    .replaceAll(/\s*\n\s*/g, "");

/** By operator, its timelines as `{ about, call, lanes }`. */
export async function recordTimelines() {
  const timelines = new Map();
  for (const [name, ofOperator] of Object.entries(scenarios)) {
    const runs = [];
    for (const scenario of ofOperator) {
      const { about, query } = scenario;
      runs.push({ about, call: bodyOf(query), lanes: await record(scenario) });
    }
    timelines.set(name, runs);
  }
  return timelines;
}

const asText = ({ call, lanes }) => ["```text", call, "", draw(lanes), "```"].join("\n");

/** `show` gives the Markdown of one timeline, which the site draws in its own way. */
export function timelinesPage(timelines, show = asText) {
  const sections = [...timelines].flatMap(([name, runs]) => [
    `## [${name}](operators.md#${anchorOf(name)})`,
    ...runs.flatMap((run) => [run.about, show(run)]),
  ]);
  return `${["# Timelines", INTRODUCTION, ...sections].join("\n\n")}\n`;
}
