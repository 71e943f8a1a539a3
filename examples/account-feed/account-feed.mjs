// Follows a WebSocket feed of payments, and keeps each account's balance. It reconnects for ever, and
// asks for the messages after the last that it saw. Each is like {"seq":7,"account":"ada","cents":-250}.
//
//   npm install
//   npm start        # With a feed from demo.mjs, which hangs up now and then. Try Ctrl-C.
//   node account-feed.mjs wss://example.com/payments
import { setTimeout as sleep } from "node:timers/promises";
import { fromAsync, fromEvent, retry } from "iterwise/extensions";
import WebSocket from "ws";

const [feedUrl] = process.argv.slice(2);
if (!/^wss?:/.test(feedUrl) || !URL.canParse(feedUrl)) {
  console.error("account-feed: expected the feed's URL, which starts with ws: or wss:");
  process.exit(1);
}

let lastSeq = 0;

/** The messages of one connection. */
function connect() {
  const url = new URL(feedUrl);
  url.searchParams.set("after", lastSeq);
  const socket = new WebSocket(url);
  // A socket that is ended during its handshake reports an error, after the run has stopped listening.
  socket.on("error", () => {});
  return fromAsync(fromEvent(socket, "message", { endOn: "close" }))
    .concat(() => Promise.reject(new Error("the feed hung up"))) // `retry` stops at a clean end.
    .finalize(() => socket.terminate());
}

const forEver = {
  attempts: Infinity,
  maxDelayMs: 10_000,
  resetOnValue: true,
  timeoutMs: 60_000, // A connection can die without closing.
  onRetry: (error, _, delayMs) =>
    console.error(`Connecting again in ${Math.round(delayMs)} ms: ${error.message}`),
};

function parse(message) {
  try {
    const { seq, account, cents } = JSON.parse(message);
    if (typeof account === "string" && [seq, cents].every(Number.isSafeInteger)) {
      return { seq, account, cents };
    }
    throw new Error('it needs an "account", and whole numbers for "seq" and "cents"');
  } catch (error) {
    console.error(`Skipped the message after ${lastSeq}: ${error.message}`);
    return undefined;
  }
}

const balances = new Map();

/** Two of these at once for one account would lose a payment. The wait stands for a database. */
async function book({ seq, account, cents }) {
  const balance = (balances.get(account) ?? 0) + cents;
  await sleep(Math.random() * 20);
  balances.set(account, balance);
  return { seq, account, balance };
}

const stop = new AbortController();
for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stop.abort());

await fromAsync(retry(connect, forEver))
  .until(stop.signal)
  .map(parse)
  .compact()
  .filter(({ seq }) => seq > lastSeq) // A feed may repeat itself after a break.
  .tap(({ seq }) => (lastSeq = seq))
  .mapConcurrent(book, { concurrency: 16, key: "account", ordered: false })
  .forEach((entry) => console.log(JSON.stringify(entry)));

console.error(`Stopped, with every payment up to ${lastSeq} booked`);
