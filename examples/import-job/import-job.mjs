// Imports products into SQLite, each with its price from an API that is not always well. Each line of
// the file, which may be gzipped, is a record such as {"id":"A-17","name":"Kettle"}.
//
//   npm install
//   npm start        # With a sample and a flaky API, both from demo.mjs. Try Ctrl-C.
//   node import-job.mjs products.jsonl.gz https://api.example.com/ products.db
import { limiter } from "iterwise/extensions";
import { readJsonLines, textField } from "../json-lines.mjs";
import { Store } from "./store.mjs";

const [file, apiUrl, databaseFile] = process.argv.slice(2);

// Every request goes through this, so the retries keep to the API's limits too.
const apiLimit = limiter({ concurrency: 8, count: 200, perMs: 1000 });

const retry = {
  attempts: 4,
  timeoutMs: 10_000,
  // An error with no status is a broken or stalled connection.
  when: ({ status }) => status === undefined || status === 429 || status >= 500,
  // With no Retry-After in seconds, `undefined` asks for the usual backoff.
  delayMs: ({ retryAfterMs }) => retryAfterMs || undefined,
};

function toProduct(object) {
  // A larger number has lost digits by the time it is parsed, and must be written as text.
  const id = Number.isSafeInteger(object.id) ? String(object.id) : textField(object, "id");
  return { id, name: textField(object, "name") };
}

async function fetchPrice(id, signal) {
  const response = await fetch(new URL(`prices?${new URLSearchParams({ id })}`, apiUrl), {
    signal,
  });
  const { ok, status, headers } = response;
  const body = await response.text();
  if (!ok) {
    const retryAfterMs = Number(headers.get("Retry-After")) * 1000;
    throw Object.assign(new Error(`the API answered ${status}`), { status, retryAfterMs });
  }
  const { price } = JSON.parse(body);
  if (!Number.isFinite(price)) throw new Error("the API gave no price");
  return price;
}

async function withPrice(row, _, signal) {
  if (row.problem) return row;
  const price = await apiLimit.run(() => fetchPrice(row.record.id, signal), { signal });
  return { ...row, price };
}

function importInto(store, stopSignal) {
  return readJsonLines(file, toProduct)
    .until(stopSignal) // Only the reading stops. The steps below finish what they have.
    .mapConcurrent(withPrice, {
      concurrency: 32,
      ordered: false,
      key: (row) => row.record?.id, // If an id comes twice, the later line wins.
      retry,
      onError: (error, row) => ({ ...row, problem: error.cause?.message || error.message }),
    })
    .batch({ size: 100, maxWaitMs: 500 })
    .forEach((rows) => {
      store.save(rows);
      console.error(`${store.imported} imported, ${store.failed} failed so far`);
    });
}

// Not `once`: under npm, one Ctrl-C can arrive twice, and the second would end the process.
const stop = new AbortController();
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stop.abort());
stop.signal.onabort = () => console.error("Finishing the rows that have been started");

let store;
try {
  if (!databaseFile || !URL.canParse(apiUrl)) throw new Error("expected FILE API_URL DATABASE");
  store = new Store(databaseFile);
  await importInto(store, stop.signal);
  if (stop.signal.aborted) process.exitCode = 130;
  else if (store.failed > 0) process.exitCode = 2;
  else if (store.imported === 0) throw new Error("the file has no rows");
} catch (error) {
  console.error(`import-job: ${error.message}`);
  process.exitCode = 1;
} finally {
  if (store) console.log(store.summary());
  store?.close();
}
