// The workloads of the stream toolkit, for each library that has a counterpart.
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { generate } from "../async/data.mjs";
import { concurrency, numbers, stream, total, twice } from "./data.mjs";

const lengthOf = (line) => line.length;
const logLine = (n, user) =>
  `2026-01-01T00:00:00Z 10.0.${n % 256}.${n % 97} ${user} GET /items/${n} 200 ${(n * 7919) % 9973}`;
const log = (user, lineBreak) =>
  Array.from({ length: 100_000 }, (_, n) => logLine(n, user) + lineBreak).join("");

const texts = {
  "lines of a log": () => log("joe", "\n"),
  "lines of a log, CRLF and not ASCII": () => log("zoë€", "\r\n"),
};

/** Writes a file at its first use, which is during the warm-up, and removes it with the process. */
function fileOf(makeText) {
  let path;
  return () => {
    if (path) return path;
    const folder = mkdtempSync(join(tmpdir(), "iterwise-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    process.on("SIGTERM", () => process.exit());
    writeFileSync((path = join(folder, "log.txt")), makeText());
    return path;
  };
}

const sumInLoop = (lines) => total(lines, lengthOf);

/** Each file is read in a loop, and then by the contender's quickest way to a sum. */
function fileWorkloads(linesOf, sum = sumInLoop) {
  const workloads = Object.entries(texts).flatMap(([name, makeText]) => {
    const path = fileOf(makeText);
    const open = () => linesOf(createReadStream(path()));
    return [
      [`${name}, in a loop`, () => sumInLoop(open())],
      [`${name}, summed`, () => sum(open())],
    ];
  });
  return Object.fromEntries(workloads);
}

const chunk = Buffer.alloc(64, "x");
const oneLine = (megabytes) => generate(Array((megabytes * 2 ** 20) / chunk.length).fill(chunk));

const fetchTwice = async (x) => twice(x);
const streamTwice = (x) => generate(twice(x));
const mergeWorkloads = (merged) => ({
  "mergeMap of arrays": () => total(merged(twice)),
  "mergeMap of promised arrays": () => total(merged(fetchTwice)),
  "mergeMap of generators": () => total(merged(streamTwice)),
});

async function sendAll(send, close) {
  for (const value of numbers) await send(value);
  close();
}

const channelWorkloads = (filled) => ({
  channel: () => total(filled(0)),
  "channel with a buffer": () => total(filled(100)),
});

/** `limitTo(concurrency)` gives a function that calls an action in its turn. */
const limitWorkloads = (limitTo) => ({
  async "limited calls, all queued at once"() {
    const limit = limitTo(concurrency);
    return total(await Promise.all(numbers.map((n) => limit(async () => n))));
  },
  async "limited calls, one after another"() {
    const limit = limitTo(concurrency);
    let sum = 0;
    for (const n of numbers) sum += await limit(async () => n);
    return sum;
  },
});

function ourWorkloads({ channel, fromAsync, limiter } = {}) {
  return {
    ...fileWorkloads(
      (input) => fromAsync(input).lines(),
      (lines) => lines.sum(lengthOf),
    ),
    "one line of 1 MB, in 64-byte chunks": () => total(fromAsync(oneLine(1)).lines(), lengthOf),
    "one line of 8 MB, in 64-byte chunks": () => total(fromAsync(oneLine(8)).lines(), lengthOf),
    ...mergeWorkloads((mapper) => fromAsync(stream).mergeMap(mapper, { concurrency })),
    ...channelWorkloads((capacity) => {
      const values = channel({ capacity });
      void sendAll(values.send, values.close);
      return values;
    }),
    ...limitWorkloads((concurrency) => limiter({ concurrency }).run),
  };
}

export const workloads = Object.keys(ourWorkloads());

export const iterwise = async () =>
  ourWorkloads(await import("../../dist/esm/extensions/index.js"));

export const readline = () =>
  fileWorkloads((input) => createInterface({ input, crlfDelay: Infinity }));

export async function ix() {
  const { from } = await import("ix/asynciterable");
  const { flatMap } = await import("ix/asynciterable/operators");
  return mergeWorkloads((mapper) => from(stream()).pipe(flatMap(mapper, concurrency)));
}

export async function repeater() {
  const { FixedBuffer, Repeater } = await import("@repeaterjs/repeater");
  return channelWorkloads(
    (capacity) => new Repeater(sendAll, capacity > 0 ? new FixedBuffer(capacity) : undefined),
  );
}

export const pLimit = async () => limitWorkloads((await import("p-limit")).default);
