// Operators that read text.

import type { AsyncStage, Sink } from "../../../shim/async/stage.js";
import { badValue } from "../../../shim/checks.js";
import { lazy } from "../../async/operator.js";
import { Outlet } from "../../async/stages/outlet.js";
import { requireCount } from "../../contract/arguments.js";
import { requireOptions } from "../../contract/async-arguments.js";
import type { LinesOptions } from "../../contract/async-options.js";
import type { AsyncOneShot, AsyncSource } from "../../contract/async-types.js";
import { bytesOf, Decoder, requireEncoding } from "./decoder.js";
import { LineSplitter } from "./line-splitter.js";

function linesStage(
  caller: string,
  source: AsyncStage,
  decoder: Decoder,
  splitter: LineSplitter,
): AsyncStage {
  let index = 0;
  let hasEnded = false;

  function textOf(chunk: unknown): string {
    if (typeof chunk === "string") return decoder.flush() + chunk;
    const bytes = bytesOf(chunk);
    if (bytes) return decoder.decode(bytes);
    const hint = typeof chunk === "number" ? " (for one buffer, write [buffer])" : "";
    throw badValue(caller, `the value at index ${index} must be a string or bytes${hint}`, chunk);
  }

  const receive: Sink = (outcome, chunk) => {
    if (outcome === "error") return outlet.fail(chunk);
    hasEnded = outcome === "done";
    try {
      splitter.add(hasEnded ? decoder.flush() : textOf(chunk));
    } catch (error) {
      return outlet.fail(error);
    }
    index++;
    outlet.advance();
  };
  const step = (): void => {
    let line: string | undefined;
    try {
      line = splitter.next() ?? (hasEnded ? splitter.rest() : undefined);
    } catch (error) {
      return outlet.fail(error);
    }
    if (line !== undefined) outlet.give(line);
    else if (hasEnded) outlet.end();
    else source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], step);
  return outlet.stage;
}

/**
 * The lines of chunks of text or bytes, however they are cut. A line ends in LF, CRLF or CR, and a
 * final break adds no empty line. A byte order mark is dropped, and sets the encoding. A line over
 * `maxLength` is a RangeError that gives its number.
 * @keeps one chunk and one line
 * @example
 * await fromAsync(["one\r", "\ntw", "o\n\nthree\n"]).lines().toArray(); // => ["one", "two", "", "three"]
 */
export const lines: <T extends string | ArrayBufferView | ArrayBufferLike>(
  source: AsyncSource<T>,
  options?: LinesOptions,
) => AsyncOneShot<string> = lazy<typeof lines>("lines", (caller, options) => {
  const given = requireOptions(caller, "options", options, ["encoding", "maxLength", "separator"]);
  const { encoding = "utf-8", maxLength = 2 ** 26, separator } = given;
  const label = requireEncoding(caller, encoding);
  const limit = requireCount(caller, "maxLength", maxLength, 1);
  if (separator !== undefined && (typeof separator !== "string" || separator === "")) {
    throw badValue(caller, "separator must be a string that is not empty", separator);
  }
  return (source) =>
    linesStage(caller, source, new Decoder(label), new LineSplitter(caller, limit, separator));
});
