// node chain-client.mjs ORIGIN SEED COUNT: runs random chains against a line server, and prints a line
// for each that goes wrong. Nothing here ends the process, so it ends only if the chains leave nothing.
import { deepEqual, equal, ok } from "node:assert/strict";
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { soon } from "../../unit/async-extensions/support/sources.mjs";
import { links, starts } from "./fetch-links.mjs";

const [origin, seed, count] = process.argv.slice(2);
const chainsAtOnce = 12;
/** All chains share it, as the requests of a server share its signal to shut down. */
const idleSignal = new AbortController().signal;
const ownError = new Error("the reader's own");

async function readSome(query, values, limit) {
  for await (const value of query) if (values.push(value) >= limit) break;
}
const readAll = (query, values) => readSome(query, values, Infinity);

function abortedAfter(ms, reason) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(reason), ms);
  return controller.signal;
}

/**
 * `fault` is what happens to the requests of one link: they "reset" or "stall", or with "stall later"
 * they let one value through first. An ending with `gives` must give so many values.
 */
const endings = {
  "the end": { read: readAll, gives: "all" },
  "a break": { read: (query, values, n) => readSome(query, values, 1 + (n % 3)), gives: "some" },
  "first, with requests stalled": {
    fault: "stall later",
    read: async (query, values) => values.push(await query.first()),
    gives: "some",
  },
  "a callback's error": {
    fault: "stall later",
    read: (query, values) =>
      query.forEach((value) => (values.push(value), Promise.reject(ownError))),
    isError: (error) => error === ownError,
    gives: "some",
  },
  "a cancelled stream": {
    fault: "stall later",
    async read(query, values, n) {
      const reader = query.toReadableStream().getReader();
      values.push((await reader.read()).value);
      await reader.cancel(n % 2 ? ownError : undefined);
    },
    gives: "some",
  },
  "return, during a pull": {
    fault: "stall",
    async read(query, values, n) {
      const iterator = query[Symbol.asyncIterator]();
      await Promise.all([readAll(iterator, values), sleep(n).then(() => iterator.return())]);
    },
  },
  "a lost connection": {
    fault: "reset",
    read: readAll,
    isError: (error) => error instanceof TypeError && /terminated|fetch failed/.test(error.message),
  },
  "an abort": {
    fault: "stall",
    read: (query, values, n) => readAll(query.withSignal(abortedAfter(n, ownError)), values),
    isError: (error) => error === ownError,
  },
  "a timeout": {
    fault: "stall",
    read: (query, values, n) => readAll(query.timeout(n), values),
    isError: (error) => error.message.startsWith("timeout: "),
  },
  "until a signal": {
    fault: "stall",
    read: (query, values, n) => readAll(query.until(abortedAfter(n)), values),
  },
  "until a promise": {
    fault: "stall",
    read: (query, values, n) => readAll(query.until(sleep(n)), values),
  },
};

/** The requests that a link makes. `get` and `getOne` suffer the `fault`, if there is one. */
function requestsOf(group, fault) {
  async function request(path, lines, options, signal) {
    const query = new URLSearchParams({ group, ...options });
    for (const line of lines) query.append("line", line);
    const response = await fetch(`${origin}/${path}?${query}`, { signal });
    if (response.ok) return response;
    throw Object.assign(new Error("busy"), { status: response.status });
  }
  const get = (lines, _index, signal, after = fault?.split(" ")[0]) =>
    request("lines", lines, { after }, signal);
  return {
    get,
    async getOne(line, index, signal) {
      const isSpared = fault === "stall later" && index === 0;
      return (await (await get([line], index, signal, isSpared ? "end" : undefined)).text()).trim();
    },
    bodyOf: (line) => async () => (await request("lines", [line])).body,
    stallAfter: (line, signal) => request("lines", [line], { after: "stall" }, signal),
    busy: (signal) => request("status", [], { code: 503 }, signal),
    silence: (signal) => request("silence", [], {}, signal),
  };
}

const byText = (left, right) => String(left).localeCompare(String(right));

function checkValues(values, expected, parts, gives) {
  const isShuffled = parts.some(({ shuffles }) => shuffles);
  const isThinned = parts.some(({ drops }) => drops);
  if (gives) ok(values.length > 0, "there is no value");
  const inModelOrder = expected.filter((value) => values.includes(value));
  if (isShuffled) deepEqual([...values].sort(byText), [...inModelOrder].sort(byText));
  else deepEqual(values, isThinned ? inModelOrder : expected.slice(0, values.length));
  if (gives === "all" && !isThinned) equal(values.length, expected.length);
}

async function checkChain({ start, chain, endingName, victim, n }, group) {
  const ending = endings[endingName];
  const parts = [start, ...chain].map(([name, number], place) => ({
    ...(place === 0 ? starts : links)[name],
    number,
  }));
  const fetching = parts.filter(({ fetches }) => fetches);
  let [query, expected] = [undefined, []];
  for (const part of parts) {
    const { apply, model = (values) => values, number } = part;
    const fault = part === fetching[victim % fetching.length] ? ending.fault : undefined;
    const pick = (list) => list[number % list.length];
    const kit = { pick, count: pick([1, 2, 3]), size: expected.length, idleSignal };
    query = apply(query, { ...kit, ...requestsOf(group, fault) });
    expected = model(expected);
  }

  const values = [];
  const [outcome] = await soon(Promise.allSettled([ending.read(query, values, n)]));
  if (outcome.status === "fulfilled") ok(!ending.isError, "there is no error");
  else if (!ending.isError?.(outcome.reason)) throw outcome.reason;
  checkValues(values, expected, parts, ending.gives);
  await soon(fetch(`${origin}/idle?group=${group}`)).catch(() => ok(false, "a request is open"));
}

const anyOf = (table) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(59));
const anyChain = fc
  .record({
    start: anyOf(starts),
    chain: fc.array(anyOf(links), { minLength: 2, maxLength: 4 }),
    endingName: fc.constantFrom(...Object.keys(endings)),
    victim: fc.nat(59),
    n: fc.nat(80),
  })
  .filter(({ chain }) => chain.some(([name]) => links[name].fetches));
const chains = fc.sample(anyChain, { seed: Number(seed), numRuns: Number(count), unbiased: true });

let checked = 0;
async function checkInTurn(entries) {
  for (const [group, chain] of entries) {
    await checkChain(chain, group).catch((error) => console.log(JSON.stringify(chain), error));
    checked++;
  }
}
const entries = chains.entries();
await Promise.all(Array.from({ length: chainsAtOnce }, () => checkInTurn(entries)));
deepEqual(getEventListeners(idleSignal, "abort"), []);
console.log(`${checked} chains`);
