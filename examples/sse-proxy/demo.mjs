// Runs the proxy in front of an upstream that sends an event every three seconds.
import { runProgram, startServer } from "../demo-server.mjs";

const upstream = await startServer((_, response) => {
  console.log("The upstream is open");
  response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
  const timer = setInterval(() => response.write(`data: ${new Date().toISOString()}\n\n`), 3000);
  response.on("close", () => {
    clearInterval(timer);
    console.log("The upstream is closed");
  });
});

process.env.HEARTBEAT_MS ??= "1000";
await runProgram(new URL("sse-proxy.mjs", import.meta.url), upstream.url);
upstream.stop();
