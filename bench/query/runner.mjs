// Runs one contender's queries. It has a process or a worker to itself, and uses nothing of Node's.
import { makeShops } from "./data.mjs";

/** A result as arrays alone, whatever a library holds it in. An order stands as its id. */
function asArrays(value) {
  if (typeof value !== "object") return value;
  if (Symbol.iterator in value) return Array.from(value, asArrays);
  return value.id ?? asArrays(Object.entries(value));
}

function digest(results) {
  const text = JSON.stringify(asArrays(results));
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return `${text.length}:${hash}`;
}

let queries;
let shops;
let rowsInAPass;
// Results are kept, so that the engine cannot leave out the work.
const results = [];

/** Milliseconds a pass over the shops. The clock is read only before the first and after the last. */
function time(query, passes) {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let i = 0; i < shops.length; i++) results[i] = query(shops[i]);
  }
  return (performance.now() - start) / passes;
}

const commands = {
  /** Runs each query once, so that the engine has seen them all before it optimises any. */
  async load({ file, size }) {
    queries = (await import(`./${file}`)).default;
    shops = makeShops(size);
    rowsInAPass = shops.length * size;
    return Object.fromEntries(
      Object.entries(queries).map(([workload, query]) => [workload, digest(shops.map(query))]),
    );
  },

  /** Repeats a query for about `ms`, in ever larger batches. Gives the last one's time a pass. */
  warmUp({ workload, ms }) {
    const end = performance.now() + ms;
    let passMs = time(queries[workload], 1);
    for (let passes = 2; performance.now() + passMs * passes < end; passes *= 2) {
      passMs = time(queries[workload], passes);
    }
    return passMs;
  },

  time({ workload, passes }) {
    const passMs = time(queries[workload], passes);
    return { passMs, nsPerRow: (passMs * 1e6) / rowsInAPass };
  },
};

async function answer(message) {
  try {
    return { value: await commands[message.command](message) };
  } catch (error) {
    return { error: String(error) };
  }
}

if (globalThis.process?.send) {
  process.on("message", async (message) => process.send(await answer(message)));
} else {
  globalThis.onmessage = async ({ data }) => postMessage(await answer(data));
}
