// Totals one column of a CSV file by another. Only the totals are kept, so the file may be any size.
//
//   node csv-totals.mjs orders.csv city total
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { parse } from "csv-parse";
import { AsyncIterator } from "iterwise";
import { from } from "iterwise/extensions";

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

function checkHeader(names) {
  for (const column of [keyColumn, amountColumn]) {
    if (names.filter((name) => name === column).length === 1) continue;
    throw new Error(`the header must name "${column}" once, and has ${JSON.stringify(names)}`);
  }
  return names;
}

function toEntry({ record, info }) {
  const amount = record[amountColumn];
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(amount)) return [record[keyColumn], +amount];
  throw new Error(`line ${info.lines}: write "${amount}" as a plain number, such as 1234.5`);
}

function totalsOf(rows) {
  return AsyncIterator.from(rows)
    .map(toEntry)
    .reduce((totals, [key, amount]) => totals.set(key, (totals.get(key) ?? 0) + amount), new Map());
}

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
  const wholeText = AsyncIterator.from([[start], text]).flatMap((part) => part);
  const totals = await pipeline(wholeText, parser, totalsOf);
  from(totals)
    .orderByDescending(([, total]) => total)
    .thenBy(([key]) => key)
    .forEach(([key, total]) => console.log(`${key}\t${Number(total.toPrecision(15))}`));
} catch (error) {
  const isEncoding = error.code === "ERR_ENCODING_INVALID_ENCODED_DATA";
  console.error(`csv-totals: ${isEncoding ? "save the file as UTF-8" : error.message}`);
  process.exitCode = 1;
}
