import { EventEmitter, on, once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { expect } from "chai";
import { AsyncIterator } from "iterwise";

/** Reads an async iterable through the helpers, and counts the calls of its iterator's `return`. */
function spyOn(iterable) {
  const iterator = iterable[Symbol.asyncIterator]();
  const spy = { returns: 0 };
  spy.values = AsyncIterator.from({
    next: () => iterator.next(),
    return() {
      spy.returns++;
      return iterator.return();
    },
  });
  return spy;
}

function* naturals() {
  for (let value = 0; ; value++) yield value;
}

describe("async helpers on real sources", () => {
  it("read a Node Readable, and destroy it on leaving early", async () => {
    const stream = Readable.from(naturals());
    const odd = AsyncIterator.from(stream).filter((value) => value % 2);
    expect(await odd.take(3).toArray()).to.eql([1, 3, 5]);
    expect(stream.destroyed).to.equal(true);
  });

  it("report a Readable's error", async () => {
    const stream = new PassThrough();
    const values = AsyncIterator.from(stream).map(String).buffered(3).toArray();
    const error = new Error("planted");
    stream.destroy(error);
    expect(await values.catch((reason) => reason)).to.equal(error);
  });

  it("lose no line of readline, though the input comes at once", async () => {
    const input = new PassThrough();
    const lines = AsyncIterator.from(createInterface({ input })).map(Number).toArray();
    input.end("1\n2\n3\n");
    expect(await lines).to.eql([1, 2, 3]);
  });

  it("call readline's return on leaving early", async () => {
    const input = new PassThrough();
    const reader = createInterface({ input });
    const spy = spyOn(reader);
    input.write("a\nbb\nc\n");
    expect(await spy.values.find((line) => line.length > 1)).to.equal("bb");
    expect(spy.returns).to.equal(1);
    reader.close();
  });

  it("read events.on, and remove its listener though pulls are pending", async () => {
    const emitter = new EventEmitter();
    const events = AsyncIterator.from(on(emitter, "tick")).flatMap((args) => args);
    const values = events.buffered(5).take(3).toArray();
    emitter.emit("tick", 1, 2);
    emitter.emit("tick", 3);
    expect(await values).to.eql([1, 2, 3]);
    expect(emitter.listenerCount("tick")).to.equal(0);
  });

  it("read a web ReadableStream, and cancel it on leaving early", async () => {
    let count = 0;
    let cancels = 0;
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(count++),
      cancel: () => cancels++,
    });
    expect(await AsyncIterator.from(stream).drop(2).take(2).toArray()).to.eql([2, 3]);
    expect([cancels, stream.locked]).to.eql([1, false]);
  });

  describe("with fetch", () => {
    let server;
    async function serve(handler) {
      server = createServer(handler).listen(0, "127.0.0.1");
      await once(server, "listening");
      return `http://127.0.0.1:${server.address().port}`;
    }

    afterEach(() => {
      server.close();
      server.closeAllConnections();
    });

    it("keep as many requests open as buffered allows, and their order", async () => {
      const held = [];
      let mostHeld = 0;
      // Answers four at a time, the newest first.
      const origin = await serve((request, response) => {
        mostHeld = Math.max(
          mostHeld,
          held.unshift(() => response.end(request.url)),
        );
        if (held.length === 4) for (const answer of held.splice(0)) answer();
      });
      const ids = [0, 1, 2, 3, 4, 5, 6, 7];
      const get = async (id) => (await fetch(`${origin}/${id}`)).text();
      const bodies = await AsyncIterator.from(ids).map(get).buffered(4).toArray();
      expect(bodies).to.eql(ids.map((id) => `/${id}`));
      expect(mostHeld).to.equal(4);
    });

    it("hang up on an endless body on leaving early", async () => {
      const hangUps = [];
      const origin = await serve((_, response) => {
        hangUps.push(once(response, "close"));
        response.write("abc");
      });
      const spy = spyOn((await fetch(origin)).body);
      const bytes = spy.values.flatMap((chunk) => chunk).take(2);
      expect(await bytes.toArray()).to.eql([97, 98]);
      expect(spy.returns).to.equal(1);
      expect(await Promise.all(hangUps)).to.have.length(1);
    });
  });
});
