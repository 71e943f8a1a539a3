// Prints what became of each chain, at its line in the file that the user wrote.

import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { examine } from "../finding/index.js";
import { positionsIn } from "../transforming/lines.js";
import type { ChainReport } from "../transforming/transform.js";
import { isScript } from "./files.js";
import { parse } from "./parse.js";

/** Where a chain, or a module's specifier, stands in the written file. */
interface Written {
  readonly offset: number;
  readonly chain: string;
}

const scriptElement = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([^]*?)<\/script\s*>/g;
const blank = (text: string): string => " ".repeat(text.length);

function chainsOfScript(code: string, name: string): Written[] {
  const { chains } = examine(parse(code, name));
  return chains.map(({ offset, names }) => ({ offset, chain: names.join(".") }));
}

/** The chains in the scripts of a component or a page. One script may use another's imports. */
function chainsOfComponent(text: string): Written[] {
  let scripts = "";
  for (const { 1: tag, 2: code, index } of text.matchAll(scriptElement)) {
    scripts += `\n;`.padEnd(index + tag!.length - scripts.length) + code!;
  }
  return chainsOfScript(scripts, "component.ts");
}

/** The chains that parsing finds in a file, and the text that it does not reach. */
function readWritten(text: string, file: string): { written: Written[]; unparsed: string } {
  try {
    if (isScript(file)) return { written: chainsOfScript(text, file), unparsed: "" };
    return { written: chainsOfComponent(text), unparsed: text.replace(scriptElement, blank) };
  } catch {
    // Only another plugin can read its language.
    return { written: [], unparsed: text };
  }
}

/** Finds a chain in text such as markup, as the first place not yet taken that has its names in order. */
function searchText(text: string, chain: string, taken: Set<number>): number | undefined {
  const calls = chain.split(".").map((name) => `\\b${name.replaceAll("$", "\\$")}\\s*[(<]`);
  const [start, ...operators] = calls;
  const untilNext = `(?:(?!${start})[^])*?`;
  const pattern = new RegExp(
    `${start}(?=${operators.map((call) => untilNext + call).join("")})`,
    "g",
  );
  for (const { index } of text.matchAll(pattern)) {
    if (taken.has(index)) continue;
    taken.add(index);
    return index;
  }
  return undefined;
}

/**
 * Finds the chains' lines in the written file. The plugin gets a module after TypeScript, Vue or
 * Svelte have moved its lines, often with no source map. They keep the chains, and their order.
 */
function writtenLines(
  file: string,
  code: string,
  report: readonly ChainReport[],
): (number | undefined)[] {
  const text = readFileSync(file, "utf8");
  if (text === code) return report.map(({ line }) => line);

  const offsetsByChain = new Map<string, number[]>();
  const { written, unparsed } = readWritten(text, file);
  for (const { chain, offset } of written.reverse()) {
    const offsets = offsetsByChain.get(chain) ?? [];
    offsetsByChain.set(chain, offsets);
    offsets.push(offset);
  }
  const taken = new Set<number>();
  const offsets = report.map(
    ({ chain }) => offsetsByChain.get(chain)?.pop() ?? searchText(unparsed, chain, taken),
  );

  const positionOf = positionsIn(text);
  const rising = offsets.filter((offset) => offset !== undefined).sort((a, b) => a - b);
  const lines = new Map(rising.map((offset) => [offset, positionOf(offset).line]));
  return offsets.map((offset) => lines.get(offset!));
}

/** A file's path as a message gives it. */
export const shortPath = (file: string): string => relative(process.cwd(), file);

/** One line of text for each chain. Where the written line cannot be found, the file stands alone. */
export function printReport(file: string, code: string, report: readonly ChainReport[]): string {
  let lines: (number | undefined)[] = [];
  try {
    lines = writtenLines(file, code, report);
  } catch {
    // Another plugin made the module, which has no file.
  }
  const path = shortPath(file);
  return report
    .map(({ chain, reason }, index) => {
      const place = lines[index] === undefined ? path : `${path}:${lines[index]}`;
      const outcome = reason === undefined ? "compiled" : `not compiled: ${reason}`;
      return `[iterwise] ${place} ${chain}: ${outcome}`;
    })
    .join("\n");
}
