import { expect } from "chai";
import fc from "fast-check";
import { channel, fromAsync, interval, range } from "iterwise/extensions";
import { describeOnFakeClocks } from "./support/clock.mjs";
import { done, trackedAsync, watch } from "./support/sources.mjs";

describeOnFakeClocks("pacing", ({ at, finish, now, pass, sleep, timeline }) => {
  /** A source that takes values at `times` whether or not it is read, as events come. */
  function pushedAt(times, end) {
    const values = channel({ capacity: Infinity });
    for (const time of times) setTimeout(() => values.send(time), time);
    setTimeout(values.close, end);
    return fromAsync(values);
  }

  describe("rateLimit", () => {
    const twoPer100 = (source) => fromAsync(source).rateLimit({ count: 2, perMs: 100 });

    it("gives every value, and does not hold back the end or an error", async () => {
      expect(await timeline(twoPer100("abcd"))).to.equal("a@0 b@0 c@100 d@100 end@100");
      expect(await timeline(twoPer100(at([1, 2], { failure: "error" })))).to.equal(
        "1@100 2@100 error@100",
      );
    });

    it("has a period that slides, and saves nothing up while idle", async () => {
      expect(await timeline(twoPer100(at([0, 90, 91, 92, 500, 501, 502])))).to.equal(
        "0@0 90@90 91@100 92@190 500@500 501@501 502@600 end@600",
      );
    });

    it("rounds a period up", async () => {
      const values = fromAsync("ab").rateLimit({ count: 1, perMs: 1000 / 3 });
      expect(await timeline(values)).to.equal("a@0 b@334 end@334");
    });

    it("gives each value at the first time that the limit allows", () => {
      const gaps = fc.array(fc.nat(40), { maxLength: 12 });
      const counts = fc.integer({ min: 1, max: 4 });
      const property = fc.asyncProperty(gaps, counts, fc.nat(20), async (gaps, count, busyMs) => {
        let last = now();
        const times = gaps.map((gap) => (last += gap));
        const expected = [];
        for (const time of times) {
          const [previous = -Infinity, oldest = -Infinity] = [expected.at(-1), expected.at(-count)];
          expected.push(Math.max(time, previous + busyMs, oldest + 50));
        }
        const given = [];
        const limited = fromAsync(at(times)).rateLimit({ count, perMs: 50 });
        await finish(limited.forEach(() => (given.push(now()), sleep(busyMs))));
        expect(given).to.deep.equal(expected);
      });
      return fc.assert(property, { seed: 1, numRuns: 40 });
    });

    it("lets a reader leave during a wait", async () => {
      const source = trackedAsync([1, 2, 3, 4]);
      const iterator = twoPer100(source)[Symbol.asyncIterator]();
      const calls = [1, 2, 3].map(() => iterator.next());
      await pass(50);
      await iterator.return();
      expect(await calls[2]).to.deep.equal(done);
      expect(source).to.include({ pulls: 3, closes: 1 });
    });
  });

  describe("debounce", () => {
    it("gives a value once that long has passed without another", async () => {
      const values = fromAsync(at([0, 99, 198, 400], { end: 900 })).debounce(100);
      expect(await timeline(values)).to.equal("198@298 400@500 end@900");
    });

    it("gives the last value at once at the end", async () => {
      const values = fromAsync(at([0, 10], { end: 20 })).debounce(100);
      expect(await timeline(values)).to.equal("10@20 end@20");
    });

    it("gives the last value before an error", async () => {
      const values = fromAsync(at([0, 10], { failure: "error" })).debounce(100);
      expect(await timeline(values)).to.equal("10@10 error@10");
    });

    it("gives a value at least every maxWaitMs while they keep coming", async () => {
      const times = [0, 30, 60, 90, 120, 150, 180, 210, 500];
      const values = fromAsync(at(times, { end: 900 })).debounce(50, { maxWaitMs: 100 });
      expect(await timeline(values)).to.equal("90@100 180@200 210@260 500@550 end@900");
    });

    it("gives undefined as any other value", async () => {
      expect(await timeline(fromAsync([1, undefined]).debounce(0))).to.equal("undefined@0 end@0");
    });

    it("picks the same values for a busy reader", async () => {
      const values = pushedAt([0, 100, 101, 200, 201, 300, 301, 400, 401], 500).debounce(10);
      expect(await timeline(values, 1000)).to.equal(
        "0@10 101@1010 201@2010 301@3010 401@4010 end@5010",
      );
    });
  });

  describe("throttle", () => {
    it("gives a value, and drops those that follow it too soon", async () => {
      const values = fromAsync(at([5, 50, 104, 106, 205, 400, 401])).throttle(100);
      expect(await timeline(values)).to.equal("5@5 106@106 400@400 end@401");
    });

    it("passes on an error at once", async () => {
      const values = fromAsync(at([0, 10], { failure: "error" })).throttle(100);
      expect(await timeline(values)).to.equal("0@0 error@10");
    });

    it("with trailing, gives the last value of a period, which starts another", async () => {
      const values = fromAsync(at([0, 10, 20, 150, 400], { end: 900 }));
      expect(await timeline(values.throttle(100, { trailing: true }))).to.equal(
        "0@0 20@100 150@200 400@400 end@900",
      );
    });

    it("with trailing, gives that value at once when the source ends or fails", async () => {
      const trailing = (source) => timeline(fromAsync(source).throttle(100, { trailing: true }));
      expect(await trailing(at([0, 10], { end: 20 }))).to.equal("0@0 10@20 end@20");
      expect(await trailing(at([30, 40], { failure: "error" }))).to.equal("30@30 40@40 error@40");
    });

    it("drops nothing with 0", async () => {
      expect(await timeline(fromAsync("abc").throttle(0))).to.equal("a@0 b@0 c@0 end@0");
    });

    it("picks the same values for a busy reader", async () => {
      const values = pushedAt([0, 1, 100, 101, 200, 201, 300, 301], 500).throttle(10);
      expect(await timeline(values, 1000)).to.equal("0@0 100@1000 200@2000 300@3000 end@4000");
    });
  });

  for (const name of ["debounce", "throttle"]) {
    it(`${name} stops reading when 17 values wait, and goes on when there is room`, async () => {
      let pulled = 0;
      const ticks = fromAsync(interval(20)).tap(() => pulled++);
      const iterator = ticks[name](10)[Symbol.asyncIterator]();
      await finish(iterator.next());
      expect(pulled).to.equal(1 + 17);
      const rest = await finish(fromAsync(iterator).take(20).toArray());
      expect(rest.slice(0, 16)).to.deep.equal([...range(1, 17)]);
      expect(rest).to.have.length(20);
    });

    it(`${name} lets a reader leave while its timer runs`, async () => {
      const source = trackedAsync([1], { stalls: true });
      const iterator = fromAsync(source)[name](100)[Symbol.asyncIterator]();
      const calls = [iterator.next(), iterator.next()];
      await pass(50);
      await iterator.return();
      expect(await calls[1]).to.deep.equal(done);
      expect(source.closes).to.equal(1);
    });
  }

  describe("keepAlive", () => {
    const pinging = (source, make = () => "ping") => fromAsync(source).keepAlive(100, make);

    it("fills each silence, loses no value, and ends with the source", async () => {
      expect(await timeline(pinging(at([50, 280, 290], { end: 400 })))).to.equal(
        "50@50 ping@150 ping@250 280@280 290@290 ping@390 end@400",
      );
    });

    it("counts only the time for which the reader waits", async () => {
      expect(await timeline(pinging(pushedAt([0, 1150], 1151)), 500)).to.equal(
        "0@0 ping@600 1150@1150 end@1650",
      );
    });

    it("awaits a heartbeat, and gives it before a value that came meanwhile", async () => {
      const values = pinging(at([120]), () => sleep(50).then(() => "ping"));
      expect(await timeline(values)).to.equal("ping@150 120@150 end@150");
    });

    it("fails with an error of make, and closes a source that is stuck", async () => {
      const source = trackedAsync([], { stalls: true });
      expect(await timeline(pinging(source, () => Promise.reject("error")))).to.equal("error@100");
      expect(source.closes).to.equal(1);
    });
  });

  describe("combineLatest", () => {
    it("gives the latest of each once all have a value, until all have ended", async () => {
      const values = fromAsync(at([10, 20, 50])).combineLatest(at([30, 70], { end: 90 }));
      expect(await timeline(values)).to.equal("20,30@30 50,30@50 50,70@70 end@90");
    });

    it("ends as soon as one ends with no value, and closes the others", async () => {
      const other = trackedAsync([1], { stalls: true });
      const values = fromAsync(at([], { end: 10 })).combineLatest(other);
      expect(await timeline(values)).to.equal("end@10");
      expect(other.closes).to.equal(1);
    });

    it("gives a new array each time, and takes undefined as a value", async () => {
      const values = fromAsync([undefined]).combineLatest(at([1, 2]));
      expect(await finish(values.toArray())).to.deep.equal([
        [undefined, 1],
        [undefined, 2],
      ]);
    });
  });

  describe("batch", () => {
    const byLength = (words, options) =>
      fromAsync(words).batch({ weight: "length", maxWeight: 4, ...options });

    it("ends before the value that would take it over maxWeight", async () => {
      const words = ["a", "bcd", "e", "heavy", "", "fg", "hi", "j"];
      expect(await byLength(words).toArray()).to.deep.equal([
        ["a", "bcd"],
        ["e"],
        ["heavy"],
        ["", "fg", "hi"],
        ["j"],
      ]);
      expect(await byLength("abc", { size: 2 }).toArray()).to.deep.equal([["a", "b"], ["c"]]);
    });

    it("starts the wait of the next batch with the value that did not fit", async () => {
      const values = fromAsync(at([3, 4], { end: 500 }));
      const batches = values.batch({ weight: Number, maxWeight: 5, maxWaitMs: 100 });
      expect(await timeline(batches)).to.equal("3@4 4@104 end@500");
    });

    it("gives the part batch, and then names a value whose weight is no number", async () => {
      expect(await timeline(byLength(["a", 5]))).to.match(
        /^a@0 TypeError: batch: the weight of the value at index 1 must be a number/,
      );
    });

    it("takes the values that are waiting when it fell due while the reader was busy", async () => {
      const times = Array.from({ length: 200 }, (_, index) => 5 * index + 1);
      const batches = pushedAt(times, 1000).batch({ size: 500, maxWaitMs: 48 });
      const sizes = batches.map(({ length }) => sleep(200).then(() => length));
      const [first, ...later] = await finish(sizes.toArray());
      expect(first).to.equal(10);
      expect(Math.min(...later.slice(0, -1))).to.be.at.least(40);
    });
  });

  describe("interval", () => {
    it("counts from 0, the first after a period", async () => {
      expect(await timeline(fromAsync(interval(100)).take(3))).to.equal(
        "0@100 1@200 2@300 end@300",
      );
    });

    it("keeps its pace while a reader works for less than a period", async () => {
      expect(await timeline(fromAsync(interval(100)).take(2), 60)).to.equal("0@100 1@200 end@260");
    });

    it("gives no burst after a reader was slow", async () => {
      const values = fromAsync(interval(100)).tap((count) => count === 0 && sleep(1000));
      expect(await timeline(values.take(4))).to.equal("0@1100 1@1100 2@1200 3@1300 end@1300");
    });

    it("starts afresh at the first pull of each run", async () => {
      const values = fromAsync(interval(100)).take(1);
      await pass(1000);
      expect(await timeline(values)).to.equal("0@1100 end@1100");
      expect(await timeline(values)).to.equal("0@1200 end@1200");
    });

    it("waits longer than one timer can", async () => {
      const iterator = interval(2 ** 32)[Symbol.asyncIterator]();
      const first = watch(iterator.next());
      await pass(2 ** 32 - 1);
      expect(first).to.deep.equal({});
      await pass(1);
      expect(first.value).to.deep.equal({ value: 0, done: false });
      await iterator.return();
    });
  });
});
