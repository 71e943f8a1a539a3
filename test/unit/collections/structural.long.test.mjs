import { expect } from "chai";
import { structural } from "iterwise/collections";

const { equals, hash } = structural;

describe("structural", () => {
  it("copes with data nested 50,000 deep", () => {
    const wrap = (inner) => [{ a: new Set([new Map([[inner, 0]])]) }];
    const [one, twin, two] = [1, 1, 2].map((core) =>
      Array.from({ length: 12_500 }).reduce(wrap, core),
    );
    expect([equals(one, twin), equals(one, two)]).to.eql([true, false]);
    expect(hash(one)).to.equal(hash(twin)).and.not.equal(hash(two));
  });
});
