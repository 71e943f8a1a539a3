import { type default as MagicString, SourceMap } from "magic-string";
import type { Position } from "./lines.js";

/** A printed function, and where the chain that it replaces starts. */
export interface Appended extends Position {
  readonly text: string;
}

/**
 * Puts the functions at the end of the module. They are hoisted, and there they move none of the
 * user's lines. In the map, each of their lines leads to its chain, as a stack trace then does.
 */
export function appendAndMap(
  editor: MagicString,
  filename: string,
  functions: readonly Appended[],
): { code: string; map: SourceMap } {
  const map = editor.generateDecodedMap({
    source: filename,
    includeContent: true,
    hires: "boundary",
  });
  const edited = editor.toString();
  const lineCount = edited.split("\n").length;
  while (map.mappings.length < lineCount) map.mappings.push([]);
  for (const { text, line, column } of functions) {
    map.mappings.push(
      ...text.split("\n").map((): [0, 0, number, number][] => [[0, 0, line - 1, column - 1]]),
    );
  }
  const code = `${edited}\n${functions.map(({ text }) => text).join("\n")}\n`;
  return { code, map: new SourceMap(map) };
}
