// What only a browser has: a content security policy, and frames.
import { expect } from "chai";

export function browser({ Iterator }) {
  if (typeof importScripts !== "function" && typeof document !== "object") return;

  describe("in a browser", () => {
    it("the content security policy forbids eval", () => {
      expect(() => Reflect.construct(Function, [""])).to.throw(EvalError);
    });

    if (typeof document !== "object") return;
    const frame = document.body.appendChild(document.createElement("iframe")).contentWindow;
    const foreign = () => frame.Array.of(1, 2).values();

    it("from wraps an iframe's iterator", () => {
      expect(foreign()).not.to.be.instanceOf(Iterator);
      expect(Iterator.from(foreign())).to.be.instanceOf(Iterator);
      expect(Iterator.from(foreign()).chunks(2).toArray()).to.eql([[1, 2]]);
    });

    it("concat, zip and flatMap read an iframe's iterators", () => {
      const pairs = Iterator.zip([foreign(), Iterator.concat(foreign())]);
      expect(pairs.flatMap(foreign).join("")).to.equal("1212");
    });

    it("the methods take an iframe's iterator as their receiver", () => {
      expect(Iterator.prototype.windows.call(foreign(), 1).toArray()).to.eql([[1], [2]]);
    });
  });
}
