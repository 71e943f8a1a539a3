// Lets a demo stand in for the service that its program talks to.
import { once } from "node:events";
import { createServer } from "node:http";

/** Starts an HTTP server on a free port of this machine. */
export async function startServer(handleRequest) {
  const server = createServer(handleRequest);
  await once(server.listen(0, "127.0.0.1"), "listening");
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { server, url: `http://127.0.0.1:${server.address().port}/`, stop };
}

/** Runs a program in this process, as if it had been started with `args`. */
export async function runProgram(url, ...args) {
  process.argv.splice(2, Infinity, ...args);
  await import(url);
}
