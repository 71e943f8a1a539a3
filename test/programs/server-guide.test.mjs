// test/docs runs each block of the guide. These tests put the functions that they define on real sockets.
import { once } from "node:events";
import { get } from "node:http";
import { pipeline } from "node:stream/promises";
import { runInThisContext } from "node:vm";
import { transformSync } from "esbuild";
import { expect } from "chai";
import { fromAsync, fromEvent, interval, retry } from "iterwise/extensions";
import { readPage } from "../docs/pages.mjs";
import { useExample, waitFor } from "./support.mjs";

/** The guide's function of that name, which sees `scope`. */
function functionInGuide(name, scope) {
  const pattern = new RegExp(`^function ${name}\\(.*?^}`, "ms");
  const [source] = pattern.exec(
    readPage("docs/guides/server.md")
      .blocks.map(({ code }) => code)
      .join("\n"),
  );
  const { code } = transformSync(source, { loader: "ts" });
  return runInThisContext(`({ ${Object.keys(scope).join()} }) => ${code}`)(scope);
}

describe("docs/guides/server.md", () => {
  const example = useExample("account-feed");

  it("sends events through node:http, and closes their source when the client goes", async () => {
    const eventResponse = functionInGuide("eventResponse", {
      fromAsync,
      encoder: new TextEncoder(),
    });
    let isClosed = false;
    const values = fromAsync(interval(1)).finalize(() => (isClosed = true));
    const { url } = await example.serve((_, response) => {
      pipeline(eventResponse(values).body, response).catch(() => {});
    });
    const [response] = await once(get(url), "response");
    expect(await fromAsync(response).lines().take(3).toArray()).to.eql(["data: 0", "", "data: 1"]);
    await waitFor(() => isClosed);
  });

  it("follows a WebSocket through a refusal and through closes", async () => {
    const { WebSocket, WebSocketServer } = example.require("ws");
    // As in a browser, this has the methods of an EventTarget and no others.
    class BrowserSocket extends EventTarget {
      constructor(url) {
        super();
        const socket = new WebSocket(url);
        socket.onmessage =
          socket.onclose =
          socket.onerror =
            ({ type, data }) => this.dispatchEvent(new MessageEvent(type, { data }));
        this.close = () => socket.close();
      }
    }
    const follow = functionInGuide("follow", {
      fromAsync,
      fromEvent,
      retry,
      WebSocket: globalThis.WebSocket ?? BrowserSocket,
    });
    const { server, url } = await example.serve();
    let handshakes = 0;
    const feed = new WebSocketServer({ server, verifyClient: () => ++handshakes > 1 });
    feed.on("connection", (socket) => {
      socket.send(JSON.stringify(handshakes));
      if (handshakes < 4) socket.close();
    });
    expect(await follow(url.replace("http", "ws")).take(3).toArray()).to.eql([2, 3, 4]);
    await waitFor(() => feed.clients.size === 0);
  });
});
