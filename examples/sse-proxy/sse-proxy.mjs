// Passes one stream of server-sent events on to any number of clients, at /events. The upstream is
// open only while there is a client, and a slow client holds up no other.
//
//   npm install
//   npm start        # With an upstream from demo.mjs. Then `curl` the address that it prints.
//   PORT=3000 node sse-proxy.mjs https://example.com/events
import { once } from "node:events";
import { serve } from "@hono/node-server";
import { EventSourceParserStream } from "eventsource-parser/stream";
import { Hono } from "hono";
import { fromAsync, retry } from "iterwise/extensions";

const [upstreamUrl] = process.argv.slice(2);
const { HOST = "127.0.0.1", PORT = 3000, HEARTBEAT_MS = 15_000 } = process.env;
if (!URL.canParse(upstreamUrl)) {
  console.error("sse-proxy: expected the URL of the upstream");
  process.exit(1);
}

async function connect(lastId, signal) {
  const headers = { Accept: "text/event-stream", ...(lastId && { "Last-Event-ID": lastId }) };
  const { ok, status, body } = await fetch(upstreamUrl, { headers, signal });
  if (!ok) throw new Error(`the upstream answered ${status}`);
  return body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream());
}

/** The upstream's events. After a broken connection, it asks for those that it has missed. */
function readUpstream() {
  let lastId;
  const events = retry((_, signal) => connect(lastId, signal), {
    attempts: 5,
    resetOnValue: true,
    onRetry: (error) => console.error(`Connecting again: ${error.message}`),
  });
  return fromAsync(events).tap((event) => (lastId = event.id ?? lastId));
}

function format({ id, event, data }) {
  const fields = [["id", id], ["event", event], ...data.split("\n").map((line) => ["data", line])];
  const lines = fields
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${value}\n`);
  return `${lines.join("")}\n`;
}

const stop = new AbortController();
const encoder = new TextEncoder();

// A client that falls this far behind is dropped. A browser then connects again by itself.
const messages = fromAsync(readUpstream).map(format).share({ capacity: 1000, overflow: "error" });

const app = new Hono().get("/events", (context) => {
  const body = messages
    .catchError((error) => [format({ event: "error", data: error.message })])
    .keepAlive(Number(HEARTBEAT_MS), () => ": heartbeat\n\n")
    .until(stop.signal)
    .map((text) => encoder.encode(text))
    .toReadableStream(); // Hono cancels this when the client goes, which ends the run.
  return context.body(body, 200, {
    "Content-Type": "text/event-stream",
    "Cache-Control": "no-cache",
  });
});

const server = serve({ fetch: app.fetch, hostname: HOST, port: Number(PORT) }, ({ port }) =>
  console.log(`Listening on http://${HOST}:${port}/events`),
);

for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stop.abort());
await once(stop.signal, "abort");
// A client that has stopped reading would keep its connection open for ever.
setTimeout(() => server.closeAllConnections(), 1000).unref();
await once(server.close(), "close");
