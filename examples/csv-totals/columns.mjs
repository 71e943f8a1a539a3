// Reads columns of a CSV file as spreadsheets save it, with any delimiter and with rows above the header.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { parse } from "csv-parse";
import { parse as parseText } from "csv-parse/sync";
import { from, fromAsync } from "iterwise/extensions";

const DELIMITERS = [",", ";", "\t", "|"];

// A title row has a width of its own, so the rows under the header are measured here instead.
const OPTIONS = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  skip_records_with_empty_values: true,
  trim: true,
};

/** Gives cells that look alike one spelling, whatever their accents and spaces are made of. */
const tidy = (cell) => cell.normalize().replaceAll(/\s+/g, " ").trim();
const isNamed = (name) => (cell) => tidy(cell).toLowerCase() === tidy(name).toLowerCase();

/** Unicode text, by its byte-order mark. Other encodings are refused, since a file cannot name them. */
async function* decode(chunks) {
  let decoder;
  for await (const bytes of chunks) {
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
    decoder ??= new TextDecoder(encoding, { fatal: true });
    yield decoder.decode(bytes, { stream: true });
  }
  if (decoder === undefined) throw new Error("the file is empty");
  yield decoder.decode();
}

/** Finds the row near the `start` of a file that has most of the `names`, and the delimiter that it uses. */
function findHeader(start, names) {
  if (start.includes("\0")) throw new Error("it holds NUL characters: save the file as UTF-8");
  const rowsWith = (delimiter) =>
    parseText(start, { ...OPTIONS, delimiter, to: 50, skip_records_with_error: true });
  const { header = [], delimiter } =
    from(DELIMITERS)
      .flatMap((delimiter) => rowsWith(delimiter).map((header) => ({ header, delimiter })))
      .maxBy(({ header }) => from(names).count((name) => header.some(isNamed(name)))) ?? {};

  const wrong = names.find((name) => from(header).count(isNamed(name)) !== 1);
  if (wrong === undefined) return { header, delimiter };
  throw new Error(`the header must name "${wrong}" once, and has ${JSON.stringify(header)}`);
}

async function readRows(file, names) {
  const text = fromAsync(decode(createReadStream(file))).peekable();
  const { header, delimiter } = findHeader((await text.peek()).value, names);
  const indexes = names.map((name) => header.findIndex(isNamed(name)));
  const isHeader = ({ record }) =>
    indexes.every((index) => tidy(record[index] ?? "") === tidy(header[index]));

  function toRow({ record, info: { lines: line } }) {
    if (record.length === header.length)
      return { line, cells: indexes.map((index) => tidy(record[index])) };
    throw new Error(
      `line ${line}: it has ${record.length} cells, and the header has ${header.length}`,
    );
  }

  // `pipeline` fails its last stream with any error, so its callback has nothing to do.
  const records = pipeline(text, parse({ ...OPTIONS, delimiter, info: true }), () => {});
  return fromAsync(records)
    .dropWhile((row) => !isHeader(row))
    .reject(isHeader) // Files that were joined have it more than once.
    .map(toRow);
}

/** Gives `{ line, cells }` for each row, with a cell for each of the `names`. */
export const readColumns = (file, names) =>
  fromAsync(() => readRows(file, names)).catchError((error) => {
    if (error.code !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    throw new Error("save the file as UTF-8", { cause: error });
  });
