// Reads a file with a JSON object on each line, for log-report.mjs and the import job.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { fromAsync } from "iterwise/extensions";

const EXPLANATIONS = {
  ENOENT: "there is no such file",
  Z_BUF_ERROR: "the file is truncated: its gzip data stops before the end",
  Z_DATA_ERROR: "the file's gzip data is damaged",
};

async function bytesOf(path) {
  const chunks = fromAsync(createReadStream(path)).peekable();
  const isGzipped = (await chunks.peek()).value?.toString("hex", 0, 2) === "1f8b";
  // `pipeline` fails its last stream with any error, so its callback has nothing to do.
  return isGzipped ? pipeline(chunks, createGunzip(), () => {}) : chunks;
}

function parseObject(text) {
  if (text.includes("\0")) throw new Error("it is not UTF-8. Save the file as UTF-8");
  try {
    if (text.startsWith("{")) return JSON.parse(text);
  } catch {
    // The parser's message differs from line to line, so it could not be counted.
  }
  throw new Error("it is not a valid JSON object");
}

/**
 * Gives `{ line, text, record }` for each line that is not blank, where `record` is what `toRecord`
 * makes of the line's object. If that fails, it gives `{ line, text, problem }`, and reads on.
 * The file may be gzipped.
 */
export function readJsonLines(path, toRecord) {
  function withRecord(row) {
    try {
      return { ...row, record: toRecord(parseObject(row.text)) };
    } catch (error) {
      return { ...row, problem: error.message };
    }
  }
  return fromAsync(() => bytesOf(path))
    .lines()
    .map((text, index) => ({ line: index + 1, text: text.trim() }))
    .filter(({ text }) => text !== "")
    .map(withRecord)
    .catchError((cause) => {
      throw new Error(EXPLANATIONS[cause.code] ?? cause.message, { cause });
    });
}

/** A field that holds text, in the one spelling that Unicode calls NFC. */
export function textField(object, name) {
  const value = object[name];
  if (typeof value !== "string" || value === "") throw new Error(`"${name}" must be some text`);
  // `lines` puts U+FFFD for bytes that it cannot decode, which would make "café" and "cafè" one word.
  if (value.includes("\uFFFD")) throw new Error(`"${name}" is not UTF-8. Save the file as UTF-8`);
  return value.normalize();
}
