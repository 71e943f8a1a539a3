// Runs a race in Firefox: serves the repository to a page, which posts the timings back.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { firefoxArguments } from "../../../test/engines/hosts/browser.mjs";
import { temporaryFolder } from "../../../test/support/packed.mjs";

const repository = new URL("../../..", import.meta.url);
const page = '<!doctype html><script type="module" src="/bench/query/firefox/page.mjs"></script>';
const timeLimitMs = 300_000;

// Firefox gives a fine clock only to a page that is isolated.
const isolation = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

async function serve(job, onOutcome) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const send = (type, body) =>
      response.writeHead(200, { "content-type": type, ...isolation }).end(body);
    const refuse = () => response.writeHead(404).end();

    if (pathname === "/") send("text/html", page);
    else if (pathname === "/job") send("application/json", JSON.stringify(job));
    else if (pathname === "/outcome") onOutcome(await json(request));
    else if (!/^\/bench\/.*\.m?js$/.test(pathname)) refuse();
    else {
      const file = new URL(`.${pathname}`, repository);
      await readFile(file).then((code) => send("text/javascript", code), refuse);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

export async function raceInFirefox(job, path) {
  let finish;
  const outcome = new Promise((resolve) => (finish = resolve));
  const server = await serve(job, finish);
  const url = `http://127.0.0.1:${server.address().port}/`;
  const firefox = spawn(path, [...firefoxArguments(temporaryFolder()), url], {
    stdio: ["ignore", "ignore", "pipe"],
    timeout: timeLimitMs * job.rounds,
  });
  // Its child processes share the pipe, so "close" waits for them too.
  firefox.stderr.resume();
  const closed = once(firefox, "close").then(() => ({ error: "Firefox gave no timings" }));

  const { timings, error } = await Promise.race([outcome, closed]);
  firefox.kill();
  await closed;
  server.close();
  server.closeAllConnections();
  if (error) throw new Error(error);
  return timings;
}
