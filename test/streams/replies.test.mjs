// What programs do with a source after reading it. The differential suite holds the same to
// `for await`; these say outright what must come of it.
import { open } from "node:fs/promises";
import { expect } from "chai";
import {
  errorOf,
  forbidUnhandledRejections,
  soon,
} from "../unit/async-extensions/support/sources.mjs";
import { directWays } from "../unit/async-extensions/support/ways.mjs";
import { links } from "./support/links.mjs";

/** What the other end sees, when it has sent a value and `handle` has dealt with the link. */
async function replyAfter(kind, handle) {
  const link = await links[kind]();
  try {
    link.send("a");
    await handle(link);
    return await soon(link.otherEnd());
  } finally {
    link.dispose();
  }
}

for (const [way, of] of Object.entries(directWays)) {
  describe(`after a run ${way}`, () => {
    forbidUnhandledRejections();

    const handlers = {
      "reads one chunk": (chain) => chain.first(),
      "has a callback that throws": (chain) => errorOf(chain.forEach(() => Promise.reject("no"))),
      "times out on a stalled upload": (chain) => errorOf(chain.timeout(20).toArray()),
      "leaves with a read made ahead": (chain) =>
        chain.mapConcurrent(String, { concurrency: 2 }).first(),
      "passes a bad argument": (chain) => errorOf(chain.atLeast(-1)),
      "never reaches the body": (chain) => of([1]).concat(chain).first(),
    };
    for (const [name, handle] of Object.entries(handlers)) {
      it(`the client gets the reply of an HTTP handler that ${name}`, async () => {
        const reply = await replyAfter("an HTTP/1 request", ({ source }) => handle(of(source)));
        expect(reply).to.equal("reply");
      });
    }

    it("an HTTP/2 stream that was read to its end takes a response", async () => {
      const readAll = ({ source, end }) => (end(), of(source).toArray());
      expect(await replyAfter("an HTTP/2 stream", readAll)).to.equal("reply, with code 0");
    });

    it("a half-open socket that was read to its end under keepOpen takes a reply", async () => {
      const readAll = ({ source, end }) => (end(), of(source).keepOpen().toArray());
      expect(await replyAfter("a half-open TCP socket", readAll)).to.equal("reply");
    });

    it("a file handle whose stream has no autoClose is still open", async () => {
      const handle = await open(new URL(import.meta.url));
      try {
        const size = await of(handle.createReadStream({ autoClose: false })).sum("length");
        expect((await handle.stat()).size).to.equal(size);
      } finally {
        await handle.close();
      }
    });
  });
}
