// Runs the client against a feed that makes up payments, and hangs up after every tenth.
import { WebSocketServer } from "ws";
import { runProgram, startServer } from "../demo-server.mjs";

const ACCOUNTS = ["ada", "grace", "edsger"];

const feed = await startServer();
new WebSocketServer({ server: feed.server }).on("connection", (socket, request) => {
  let seq = Number(request.url.split("after=")[1]);
  const timer = setInterval(() => {
    seq++;
    socket.send(JSON.stringify({ seq, account: ACCOUNTS[seq % 3], cents: 100 * seq }));
    if (seq % 10 === 0) socket.close();
  }, 200);
  socket.on("close", () => clearInterval(timer)).on("error", console.error);
});

await runProgram(new URL("account-feed.mjs", import.meta.url), feed.url.replace("http", "ws"));
feed.stop();
