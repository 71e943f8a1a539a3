import { expect } from "chai";
import { runExample } from "../../support/run-example.mjs";

describe("examples/tour.mjs", () => {
  it("shows the right results, and ends by itself", () => {
    const { status, stdout, stderr } = runExample("tour.mjs");
    expect({ status, stderr }).to.eql({ status: 0, stderr: "" });
    expect(stdout.match(/^ {2}.*/gm).map((line) => JSON.parse(line))).to.eql([
      [
        { city: "Lisbon", revenue: 90 },
        { city: "Oslo", revenue: 80 },
      ],
      [
        [0, 0],
        [1, 1],
        [0, 2],
      ],
      { GET: 2, POST: 1 },
      ["user 1", "user 2", "user 3", "user 4"],
      78_498,
      [
        { rank: 1, medal: "gold" },
        { rank: 2, medal: "silver" },
      ],
    ]);
  });
});
