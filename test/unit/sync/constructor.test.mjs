import { expect } from "chai";
import { Iterator } from "iterwise";

describe("constructing an Iterator", () => {
  it("falls back to Iterator.prototype when the new target has no prototype object", () => {
    function Target() {}
    Target.prototype = null;
    const instance = Reflect.construct(Iterator, [], Target);
    expect(Object.getPrototypeOf(instance) === Iterator.prototype).to.equal(true);
  });
});
