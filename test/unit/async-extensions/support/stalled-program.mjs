// node stalled-program.mjs PORT EXIT: leaves every kind of stalled source in one way. It prints how
// each ended, and never calls `process.exit`.
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fromAsync } from "iterwise/extensions";

const [port, exit] = process.argv.slice(2);
const socket = () => connect(Number(port), "127.0.0.1");
const hour = 3_600_000;

// Each gives one value, and then holds the process until it is closed.
const sources = {
  socket,
  lines: () => createInterface({ input: socket() }),
  stdin: () => createInterface({ input: process.stdin }),
  web: () => Readable.toWeb(socket()),
  inner: () => fromAsync([1]).selectMany(socket),
};

const exits = {
  early: (query) => query.take(1).consume(),
  error: (query) => query.forEach(() => Promise.reject(new RangeError())),
  timeout: (query) => query.timeout(100).consume(),
  abort(query) {
    const controller = new AbortController();
    return query
      .withSignal(controller.signal)
      .forEach(() => void setTimeout(() => controller.abort(), 10));
  },
};

const outcomes = Object.values(sources).map((open) => {
  const query = fromAsync(open())
    .concat(socket())
    .merge(fromAsync(socket()).drop(1))
    .mapConcurrent(async (value) => value, { concurrency: 4 })
    .timeout(hour)
    .batch({ size: 1, maxWaitMs: hour });
  return exits[exit](query).then(
    () => "done",
    ({ name }) => name,
  );
});
console.log([...new Set(await Promise.all(outcomes))].join());
