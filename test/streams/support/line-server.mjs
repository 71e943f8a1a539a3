// A loopback server that answers each request as its URL says, and knows which are still open.
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { setImmediate as nextTask } from "node:timers/promises";

/** Each line goes in a chunk of its own. `after` says what follows the last. */
async function sendLines(response, lines, after) {
  response.writeHead(200).flushHeaders();
  for (const line of lines) {
    response.write(`${line}\n`);
    await nextTask();
  }
  if (after === "reset") response.destroy();
  else if (after !== "stall") response.end();
}

/**
 * - `/lines?line=a&line=b` gives those lines, and with `after=stall` or `after=reset` never its end.
 * - `/status?code=503` gives that status, and `/silence` no answer at all.
 * - `/idle` answers once no other request of its `group` is open.
 */
export async function startLineServer() {
  const openByGroup = new Map();
  const idleGroups = new EventEmitter();
  let seen = 0;

  function track(group, response) {
    seen++;
    openByGroup.set(group, (openByGroup.get(group) ?? 0) + 1);
    response.on("close", () => {
      openByGroup.set(group, openByGroup.get(group) - 1);
      if (openByGroup.get(group) > 0) return;
      openByGroup.delete(group);
      idleGroups.emit(group);
    });
  }
  const idle = async (group) => openByGroup.has(group) && once(idleGroups, group);

  const server = createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, "http://localhost");
    const group = query.get("group") ?? "";
    if (pathname === "/idle") return void idle(group).then(() => response.end());
    track(group, response);
    if (pathname === "/status") response.writeHead(Number(query.get("code"))).end();
    if (pathname === "/lines") void sendLines(response, query.getAll("line"), query.get("after"));
  });
  // A connection that the server closes just as the client reuses it would fail a request.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    seen: () => seen,
    allEnded: () => Promise.all([...openByGroup.keys()].map(idle)),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
