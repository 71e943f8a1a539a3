import { expect } from "chai";
import { useExample, waitFor } from "./support.mjs";

const paymentOf = (seq) => ({ seq, account: `account ${(seq * seq) % 7}`, cents: seq });
const entriesOf = ({ stdout }) =>
  stdout
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const byAccount = (entries) => entries.sort((a, b) => a.account.localeCompare(b.account));

function expectBookedUpTo(last, output) {
  const balances = {};
  const expected = Array.from({ length: last }, (_, index) => {
    const { seq, account, cents } = paymentOf(index + 1);
    return { seq, account, balance: (balances[account] = (balances[account] ?? 0) + cents) };
  });
  // The sort is stable, so this compares the order within each account.
  expect(byAccount(entriesOf(output))).to.eql(byAccount(expected));
}

function send(socket, first, last) {
  for (let seq = first; seq <= last; seq++) socket.send(JSON.stringify(paymentOf(seq)));
}

describe("examples/account-feed", () => {
  const example = useExample("account-feed");

  /** `onConnection(socket, after)` plays the feed, for each handshake that `verifyClient` lets through. */
  async function follow(onConnection, verifyClient) {
    const { server, url } = await example.serve();
    const { WebSocketServer } = example.require("ws");
    new WebSocketServer({ server, verifyClient }).on("connection", (socket, request) => {
      socket.on("error", () => {});
      onConnection(socket, Number(request.url.split("after=")[1]));
    });
    return example.start([url.replace("http", "ws")]);
  }

  async function stopAfter(count, client) {
    await waitFor(() => entriesOf(client.output).length >= count);
    client.kill("SIGINT");
    const run = await client.ended;
    expect(run.status, run.stderr).to.equal(0);
    return run;
  }

  it("books each payment once, in its account's order, across closes, breaks and repeats", async () => {
    let connections = 0;
    const client = await follow((socket, after) => {
      send(socket, Math.max(1, after - 2), Math.min(after + 20, 200));
      if (after + 20 >= 200) return;
      if (connections++ % 2 === 0) socket.close();
      else socket.ping(() => socket.terminate());
    });
    const run = await stopAfter(200, client);
    expectBookedUpTo(200, run);
    expect(connections).to.be.at.least(9);
    const order = entriesOf(run).map(({ seq }) => seq);
    expect(order, "accounts overtake each other").not.to.eql([...order].sort((a, b) => a - b));
  });

  it("waits longer after each refusal, and starts afresh after a message", async () => {
    let handshakes = 0;
    const client = await follow(
      (socket, after) => {
        send(socket, after + 1, after + 1);
        if (after === 0) socket.close();
      },
      () => ++handshakes > 4,
    );
    const { stderr } = await stopAfter(2, client);
    const waits = [...stderr.matchAll(/^Connecting again in (\d+) ms: (.*)/gm)];
    expect(waits.map(([, , cause]) => cause)).to.eql([
      ...Array(4).fill("Unexpected server response: 401"),
      "the feed hung up",
    ]);
    for (const [index, most] of [100, 200, 400, 800, 100].entries()) {
      expect(Number(waits[index][1])).to.be.within(most / 2, most);
    }
  });

  it("skips a bad message, and says so", async () => {
    const client = await follow((socket) => {
      send(socket, 1, 1);
      for (const bad of ["{", "null", '{"seq":2,"account":"ada","cents":"5"}']) socket.send(bad);
      send(socket, 2, 2);
    });
    const run = await stopAfter(2, client);
    expectBookedUpTo(2, run);
    expect(run.stderr.match(/^Skipped the message after 1: /gm)).to.have.length(3);
  });

  it("books all that it has taken when SIGINT comes in the middle of a burst", async () => {
    const run = await stopAfter(20, await follow((socket) => send(socket, 1, 9000)));
    const last = Number(/up to (\d+) booked/.exec(run.stderr)[1]);
    expect(last).to.be.below(9000);
    expectBookedUpTo(last, run);
  });

  it("ends on SIGINT during a handshake that gets no answer", async () => {
    let isAsked = false;
    const client = await follow(expect.fail, (_info, _answer) => (isAsked = true));
    await waitFor(() => isAsked);
    const { stderr } = await stopAfter(0, client);
    expect(stderr).to.equal("Stopped, with every payment up to 0 booked\n");
  });

  it("has a demo that goes on after its feed hangs up", async () => {
    const { stderr } = await stopAfter(11, example.startDemo());
    expect(stderr).to.include("the feed hung up");
  });
});
