// Totals one column of a CSV file by another. Only the totals are kept, so the file may be any size.
//
//   npm install
//   node csv-totals.mjs orders.csv city total
//   node csv-totals.mjs orders.csv city total --decimal comma
import { parseArgs } from "node:util";
import { from } from "iterwise/extensions";
import { AmountReader } from "./amounts.mjs";
import { readColumns } from "./columns.mjs";

const TOTALS_LABEL = /^((grand |sub-?)?totals?|sum|summe|gesamt(summe|ergebnis)?):?$/i;

async function totalsOf(file, keyColumn, amountColumn, decimalMark) {
  // A spreadsheet's own row of totals must not be counted as a group.
  function keyOf({ line, cells: [key] }) {
    if (key === "") {
      throw new Error(`line ${line}: "${keyColumn}" is empty. Fill it in, or remove the row`);
    }
    if (TOTALS_LABEL.test(key)) {
      throw new Error(`line ${line}: "${key}" looks like a row of totals. Remove the row`);
    }
    return key;
  }

  // Any row may be the first to show which decimal mark the file has, so both readings are added up.
  const amounts = new AmountReader(decimalMark);
  function add(total, { line, cells: [, amount] }) {
    const { point, comma } = amounts.read(amount, line);
    return { point: total.point + point, comma: total.comma + comma };
  }

  const totals = await readColumns(file, [keyColumn, amountColumn])
    .aggregateBy(keyOf, () => ({ point: 0, comma: 0 }), add)
    .toArray();

  const mark = amounts.decimalMark();
  return from(totals)
    .map(([key, total]) => ({ key, total: Number(total[mark].toPrecision(15)) }))
    .orderByDescending("total")
    .thenBy("key");
}

try {
  const options = { decimal: { type: "string" } };
  const { positionals, values } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 3) throw new Error("expected FILE KEY_COLUMN AMOUNT_COLUMN");
  for (const { key, total } of await totalsOf(...positionals, values.decimal)) {
    console.log(`${key}\t${total}`);
  }
} catch (error) {
  console.error(`csv-totals: ${error.message}`);
  process.exitCode = 1;
}
