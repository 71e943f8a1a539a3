// Totals one column of a CSV file by another. Only the totals are kept, so the file may be any size.
//
//   node csv-totals.mjs orders.csv city total
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { parse } from "csv-parse";
import { from, fromAsync } from "iterwise/extensions";

const [file, keyColumn, amountColumn] = process.argv.slice(2);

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

/** The first separator outside quotes. It is in the header, which has two columns or more. */
const delimiterOf = (text) => /[,;\t|]/.exec(text.replaceAll(/"[^"]*"/g, ""))?.[0] ?? ",";

/** The header, with the two columns spelt as on the command line, whatever their case in the file. */
function checkHeader(header) {
  const wanted = [keyColumn, amountColumn];
  const names = header.map((name) =>
    wanted.find((column) => column.toLowerCase() === name.toLowerCase()),
  );
  for (const column of wanted) {
    if (from(names).count((name) => name === column) === 1) continue;
    throw new Error(`the header must name "${column}" once, and has ${JSON.stringify(header)}`);
  }
  return names;
}

// A spreadsheet's row of totals usually has no key, and must not be counted as a group.
function keyOf({ record, info }) {
  if (record[keyColumn] !== "") return record[keyColumn];
  throw new Error(`line ${info.lines}: "${keyColumn}" is empty. Fill it in, or remove the row`);
}

function amountOf({ record, info }) {
  const amount = record[amountColumn];
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(amount)) return Number(amount);
  throw new Error(`line ${info.lines}: write "${amount}" as a plain number, such as 1234.5`);
}

const totalsOf = (rows) =>
  fromAsync(rows)
    .aggregateBy(
      keyOf,
      () => 0,
      (total, row) => total + amountOf(row),
    )
    .orderByDescending(([, total]) => total)
    .thenBy(([key]) => key)
    .toArray();

try {
  if (amountColumn === undefined) throw new Error("expected FILE KEY_COLUMN AMOUNT_COLUMN");
  const text = decode(createReadStream(file));
  const { value: start } = await text.next();
  const parser = parse({
    columns: checkHeader,
    delimiter: delimiterOf(start),
    record_delimiter: ["\r\n", "\n", "\r"],
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    trim: true,
    info: true,
  });
  const totals = await pipeline(fromAsync(text).prepend(start), parser, totalsOf);
  for (const [key, total] of totals) console.log(`${key}\t${Number(total.toPrecision(15))}`);
} catch (error) {
  const isEncoding = error.code === "ERR_ENCODING_INVALID_ENCODED_DATA";
  console.error(`csv-totals: ${isEncoding ? "save the file as UTF-8" : error.message}`);
  process.exitCode = 1;
}
