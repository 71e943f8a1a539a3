import { once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { fromAsync, range } from "iterwise/extensions";
import {
  collect,
  errorOf,
  forbidUnhandledRejections,
  manual,
  runAllJobs,
  trackedAsync,
} from "./support/sources.mjs";

const closed = (stream) => stream.closed || new Promise((resolve) => stream.once("close", resolve));

describe("async operators on real sources", () => {
  forbidUnhandledRejections();

  describe("a file read by lines", () => {
    const lines = Array.from(range(30_000), (number) => `line ${number}`);
    let folder;
    const open = (name = "lines.txt") =>
      createInterface({ input: createReadStream(join(folder, name)) });
    before(() => {
      folder = mkdtempSync(join(tmpdir(), "iterwise-"));
      writeFileSync(join(folder, "lines.txt"), lines.join("\n"));
    });
    after(() => rmSync(folder, { recursive: true }));

    it("loses no line, however late it is read", async () => {
      const query = fromAsync(open());
      await sleep(20);
      expect(await query.concat(open(), Promise.resolve(open())).join()).to.equal(
        [lines, lines, lines].join(),
      );
    });

    it("closes the file on an early exit", async () => {
      const reader = open();
      expect(await fromAsync(reader).take(2).toArray()).to.deep.equal(lines.slice(0, 2));
      await closed(reader.input);
      expect(reader.input.readableEnded).to.equal(false);
    });

    it("reports a missing file when it is reached", async () => {
      const missing = () => createReadStream(join(folder, "missing.txt"));
      const slow = fromAsync([1]).tap(() => sleep(20));
      expect((await errorOf(slow.concat(missing()).toArray())).code).to.equal("ENOENT");
      expect((await errorOf(slow.concat(open("missing.txt")).toArray())).code).to.equal("ENOENT");
      const unread = missing();
      expect(await fromAsync([1]).concat(unread).first()).to.equal(1);
      await closed(unread);
    });
  });

  describe("a Node stream", () => {
    it("is destroyed when it stalls, as the receiver, another source or an inner one", async () => {
      const chains = [
        fromAsync,
        (stream) => fromAsync([1]).zip(stream),
        (stream) => fromAsync([stream]).flat(),
        (stream) => fromAsync([1]).flatMap(() => stream),
      ];
      for (const chain of chains) {
        const stream = new PassThrough();
        expect((await errorOf(chain(stream).timeout(5).toArray())).name).to.equal("TimeoutError");
        expect(stream.destroyed).to.equal(true);
      }
    });

    it("passes on its error", async () => {
      const stream = new PassThrough();
      const error = errorOf(fromAsync(stream).toArray());
      stream.destroy(new RangeError("broken"));
      expect(await error).to.be.an.instanceOf(RangeError);
    });

    it("holds an error that comes before the run, and leaves no listener", async () => {
      const stream = new PassThrough();
      const listeners = () => ["error", "close"].map((event) => stream.listenerCount(event));
      const before = listeners();
      const query = fromAsync(stream);
      await closed(stream.destroy(new RangeError("broken")));
      expect(listeners()).to.deep.equal(before);
      expect(await errorOf(query.toArray())).to.be.an.instanceOf(RangeError);
    });

    it("can be made of a query, which its failure then closes", async () => {
      const source = trackedAsync([...range(1000)]);
      const sink = new Writable({
        objectMode: true,
        write: (_, __, next) => next(new Error("full")),
      });
      expect((await errorOf(pipeline(fromAsync(source).pairwise(), sink))).message).to.equal(
        "full",
      );
      await runAllJobs();
      expect(source.closes).to.equal(1);
    });
  });

  it("keepOpen leaves a stream for the next reader", async () => {
    for (const stream of [Readable.from([1, 2, 3]), fromAsync([1, 2, 3]).toReadableStream()]) {
      expect(await fromAsync(stream).keepOpen().first()).to.equal(1);
      expect(await collect(stream)).to.deep.equal([2, 3]);
    }
  });

  describe("a web stream", () => {
    it("is unlocked at its end and after its error", async () => {
      const [whole, broken] = [
        new Blob(["ab"]).stream(),
        new ReadableStream({ pull: () => Promise.reject("broken") }),
      ];
      expect(await fromAsync(whole).flat().toArray()).to.deep.equal([97, 98]);
      expect(await errorOf(fromAsync(broken).toArray())).to.equal("broken");
      expect([whole.locked, broken.locked]).to.deep.equal([false, false]);
    });

    it("can be made of a query, and piped", async () => {
      const bytes = fromAsync(["a", "b"])
        .intersperse("-")
        .toReadableStream()
        .pipeThrough(new TextEncoderStream());
      expect(await new Response(bytes).text()).to.equal("a-b");
    });

    it("made of a stuck source, can be cancelled while a read is pending", async () => {
      const source = manual();
      const reader = fromAsync(source).toReadableStream().getReader();
      const read = reader.read();
      await runAllJobs();
      await reader.cancel();
      expect((await read).done).to.equal(true);
      expect(source.closes).to.equal(1);
      await source.give("too late");
    });
  });

  describe("fetch", () => {
    let server, stalled, active, mostActive;
    async function untilOneStalls() {
      do await sleep(50);
      while (stalled.length === 0);
    }
    const routes = {
      async slow(response, id) {
        mostActive = Math.max(mostActive, ++active);
        await sleep(20 - id);
        active--;
        response.end(id);
      },
      stall(response) {
        stalled.push(once(response, "close"));
        response.write("start");
      },
      fail: (response) => untilOneStalls().then(() => response.writeHead(500).end()),
      drop: (response) =>
        response.write("start", () => untilOneStalls().then(() => response.destroy())),
    };
    const request = (path, signal) =>
      fetch(`http://127.0.0.1:${server.address().port}/${path}`, { signal });
    const download = async (path, _, signal) => {
      const response = await request(path, signal);
      if (!response.ok) throw new Error(`status ${response.status}`);
      return response.text();
    };
    beforeEach(async () => {
      [stalled, active, mostActive] = [[], 0, 0];
      server = createServer(({ url }, response) => {
        const [, route, id] = url.split("/");
        routes[route](response, id);
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
    });
    afterEach(() => {
      server.close();
      server.closeAllConnections();
    });

    it("keeps to the limit and the order on a slow server", async () => {
      const ids = Array.from(range(12), String);
      const bodies = fromAsync(ids.map((id) => `slow/${id}`)).mapConcurrent(download, {
        concurrency: 3,
      });
      expect(await bodies.toArray()).to.deep.equal(ids);
      expect(mostActive).to.be.within(1, 3);
    });

    for (const [path, message] of [
      ["fail", "status 500"],
      ["drop", "terminated"],
    ]) {
      it(`hangs up on the other requests when one gets "${message}"`, async () => {
        const bodies = fromAsync(["stall", path, "stall"]).mapConcurrent(download, {
          concurrency: 3,
        });
        expect((await errorOf(bodies.toArray())).message).to.equal(message);
        expect(stalled).to.not.deep.equal([]);
        await Promise.all(stalled);
      });
    }

    it("hangs up on a body that stalls", async () => {
      const { body } = await request("stall");
      expect((await errorOf(fromAsync(body).timeout(20).toArray())).name).to.equal("TimeoutError");
      await stalled[0];
    });
  });
});
