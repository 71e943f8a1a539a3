import { once } from "node:events";
import { get } from "node:http";
import { expect } from "chai";
import { useExample, waitFor } from "./support.mjs";

const HEARTBEAT = ": heartbeat\n\n";
const env = { PORT: "0", HEARTBEAT_MS: "30" };
const eventOf = (id, data = `value ${id}`) => `id: ${id}\ndata: ${data}\n\n`;
const eventsUpTo = (length, data) =>
  Array.from({ length }, (_, index) => eventOf(index + 1, data)).join("");

describe("examples/sse-proxy", () => {
  const example = useExample("sse-proxy");

  /** A client that has had its first heartbeat, or has been sent away. */
  async function joinTo(proxy) {
    const [url] = await waitFor(() => /http:\S+/.exec(proxy.output.stdout));
    const [response] = await once(get(url, { agent: false }), "response");
    let text = "";
    response.setEncoding("utf8").on("data", (chunk) => (text += chunk));
    response.on("error", () => {});
    await waitFor(() => text.includes(HEARTBEAT) || response.complete);
    return {
      response,
      heartbeats: () => text.split(HEARTBEAT).length - 1,
      events: () => text.replaceAll(HEARTBEAT, ""),
      hasGot: (event) => waitFor(() => text.includes(event)),
      hasEnded: () => waitFor(() => response.readableEnded),
    };
  }

  async function startProxy(status = 200) {
    const upstreams = [];
    const { url } = await example.serve((request, response) => {
      response.writeHead(status, { "Content-Type": "text/event-stream" }).flushHeaders();
      upstreams.push(response);
    });
    const proxy = example.start([url], env);
    return {
      proxy,
      upstreams,
      upstream: (index) => waitFor(() => upstreams[index]),
      join: () => joinTo(proxy),
    };
  }

  it("passes events on however they are cut, with heartbeats that end with the stream", async () => {
    const { join, upstream } = await startProxy();
    const client = await join();
    expect(client.response.headers["content-type"]).to.equal("text/event-stream");
    const source = await upstream(0);
    const bytes = Buffer.from(
      ": hello\r\nid: 1\r\nevent: city\r\ndata: Köln\r\ndata:\r\ndata:  two\r\n\r\n",
    );
    const insideUmlaut = bytes.indexOf("ö") + 1;
    source.write(bytes.subarray(0, insideUmlaut));
    const before = client.heartbeats();
    await waitFor(() => client.heartbeats() >= before + 2);
    source.end(bytes.subarray(insideUmlaut));
    await client.hasEnded();
    expect(client.events()).to.equal("id: 1\nevent: city\ndata: Köln\ndata: \ndata:  two\n\n");

    await join();
    await upstream(1);
  });

  it("shares one upstream, from the first client's coming to the last one's going", async () => {
    const { join, upstream, upstreams } = await startProxy();
    const first = await join();
    const source = await upstream(0);
    source.write(eventOf(1));
    await first.hasGot(eventOf(1));
    const second = await join();
    source.write(eventOf(2));
    await first.hasGot(eventOf(2));
    first.response.destroy();
    source.write(eventOf(3));
    await second.hasGot(eventOf(3));
    expect(first.events()).to.equal(eventOf(1) + eventOf(2));
    expect(second.events()).to.equal(eventOf(2) + eventOf(3));
    expect(upstreams).to.have.length(1);

    second.response.destroy();
    await waitFor(() => source.destroyed);
    const third = await join();
    (await upstream(1)).write(eventOf(4));
    await third.hasGot(eventOf(4));
    expect(upstreams[1].req.headers).not.to.have.property("last-event-id");
  });

  it("gives a burst that is longer than the buffers to every client that reads", async () => {
    const { join, upstream } = await startProxy();
    const clients = [await join(), await join()];
    (await upstream(0)).end(eventsUpTo(3000));
    for (const client of clients) {
      await client.hasEnded();
      expect(client.events()).to.equal(eventsUpTo(3000));
    }
  });

  it("drops a client that has stopped reading, which holds up no other", async () => {
    const { join, upstream } = await startProxy();
    const [slow, quick] = [await join(), await join()];
    slow.response.pause();
    // This is more than the slow client's buffer and the system's own can hold together.
    const all = eventsUpTo(2500, "x".repeat(12_000));
    (await upstream(0)).end(all);
    await quick.hasEnded();
    expect(quick.events() === all, "the quick client has every event").to.equal(true);

    slow.response.resume();
    await slow.hasEnded();
    const [received, message] = slow.events().split("event: error\n");
    expect(message).to.match(/^data: share: .*\n\n$/);
    expect(all.startsWith(received), "the slow client's events have no gap").to.equal(true);
  });

  it("goes on from the last event after each of many breaks", async () => {
    const { join, upstream } = await startProxy();
    const client = await join();
    for (let id = 1; id <= 7; id++) {
      const source = await upstream(id - 1);
      expect(source.req.headers["last-event-id"]).to.equal(id > 1 ? String(id - 1) : undefined);
      source.write(`${eventOf(id)}data: cut sh`);
      await client.hasGot(eventOf(id));
      source.destroy();
    }
    expect(client.events()).to.equal(eventsUpTo(7));
  });

  it("tells its clients when the upstream stays down", async () => {
    const { join, upstreams } = await startProxy(503);
    const client = await join();
    await client.hasEnded();
    expect(client.events()).to.equal("event: error\ndata: the upstream answered 503\n\n");
    expect(upstreams).to.have.length(5);
  });

  it("ends its responses on SIGTERM, and then itself", async () => {
    const { join, upstream, proxy } = await startProxy();
    const client = await join();
    await upstream(0);
    proxy.kill("SIGTERM");
    await client.hasEnded();
    expect(await proxy.ended).to.include({ status: 0, stderr: "" });
  });

  it("has a demo that sends events", async () => {
    const demo = example.startDemo(env);
    await (await joinTo(demo)).hasGot("data: ");
    demo.kill("SIGINT");
    expect(await demo.ended).to.include({ status: 0, stderr: "" });
  });
});
