// The form in which values cross between threads.
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import fc from "fast-check";
import { range } from "iterwise/extensions";
import { importSources } from "../support/internals.mjs";
import { rejectionOf, sharedPool } from "./support/pools.mjs";

const { pack, trimViews } = await importSources(
  "extensions/parallel/chunks.ts",
  "extensions/parallel/views.ts",
);

describe("a chunk of numbers", () => {
  const pool = sharedPool(1);
  const integers = [...range(1e9, 1e9 + 100), -(2 ** 31), 2 ** 31 - 1, 0];

  it("crosses as an Int32Array if all fit one", () => {
    expect(pack(integers)[0]).to.eql(Int32Array.from(integers));
  });

  for (const odd of [-0, 0.5, 2 ** 31, -(2 ** 31) - 1, NaN, Infinity, 2 ** 53, 1n, "1", null]) {
    it(`keeps the ${typeof odd} ${Object.is(odd, -0) ? "-0" : String(odd)} among them`, async () => {
      const values = [...integers, odd];
      expect(await pool.from(values, { chunkSize: 200 }).toArray()).to.eql(values);
    });
  }
});

describe("a view of a large buffer", () => {
  const pool = sharedPool(1);
  const { jobs } = pool;
  const large = Buffer.from(Uint8Array.from(range(1e5)).buffer);
  const part = (start = 8) => large.subarray(start, start + 16);

  class Packet {
    body = part();
  }

  const places = {
    "a value": [part(), []],
    "a DataView": [new DataView(large.buffer, 8, 16), []],
    "a Float64Array": [new Float64Array(large.buffer, 8, 2), []],
    "a field of a field": [{ a: { b: [0, part()] } }, ["a", "b", 1]],
    "a field of an instance": [new Packet(), ["body"]],
    "a field of another realm's object": [runInNewContext("({ body })", new Packet()), ["body"]],
  };
  for (const [name, [value, path]] of Object.entries(places)) {
    it(`brings only its own bytes as ${name}`, async () => {
      const sizes = pool.from([value], { context: { path } }).map(jobs.sizeAt);
      expect(await sizes.toArray()).to.eql([16]);
    });
  }

  it("brings only its own bytes in the context, the seed, a result and an error", async () => {
    const inContext = pool.from([part(80)], { context: { bytes: part() } });
    expect(await inContext.sum(jobs.sizeInContext)).to.equal(16);
    expect(await pool.from([part(80)]).reduce(jobs.sizeOfTotal, part(), Math.max)).to.equal(16);
    const [result] = await pool.from([8]).map(jobs.cutFromLarge).toArray();
    const error = await rejectionOf(pool.from([0]).map(jobs.throwWithView).count());
    for (const { bytes } of [result, error]) {
      expect(new Uint8Array(bytes.buffer)).to.eql(new Uint8Array(part()));
    }
  });

  it("goes there and back, with its fellows, in no more bytes than the buffer has", async () => {
    const parts = [...range(0, 1e5, 1000)].map((start) => large.subarray(start, start + 1000));
    const copies = await pool.from(parts, { chunkSize: 3 }).toArray();
    expect(Buffer.concat(copies).equals(large)).to.equal(true);
    const buffers = [...new Set(copies.map(({ buffer }) => buffer))];
    expect(buffers.reduce((total, { byteLength }) => total + byteLength, 0)).to.equal(1e5);
  });

  it("shares the bytes on which it overlaps another, and stays aligned", () => {
    const [[left, right]] = trimViews([part(1003), part(1004)]);
    left[1] = 99;
    expect(right[0]).to.equal(99);
    expect([left.byteOffset % 8, left.buffer.byteLength]).to.eql([3, 20]);
  });

  it("is left alone if its buffer crosses too, or is shared", () => {
    const shared = new Uint8Array(new SharedArrayBuffer(64), 8, 8);
    for (const value of [[part(), large.buffer], [part(), large], [shared]]) {
      expect(trimViews(value)[0]).to.equal(value);
    }
  });

  it("is left alone if it and its fellows show nearly all of the buffer", () => {
    const parts = [...range(0, 1e5, 20)].map((start) => part(start));
    expect(trimViews(parts)[0]).to.equal(parts);
  });

  it("is trimmed however many values hold it", () => {
    const body = large.subarray(0, 1000);
    const [rows] = trimViews(Array.from({ length: 500 }, () => ({ body })));
    expect(rows[499].body.buffer.byteLength).to.equal(1000);
  });

  it("leaves an object of the host's beside it as it is", async () => {
    const [{ blob }] = await pool.from([{ blob: new Blob(["text"]), body: part() }]).toArray();
    expect(await blob.text()).to.equal("text");
  });

  it("is found in any graph of objects, whose clone is otherwise the same", () => {
    const views = [Uint8Array, Int16Array, Float32Array, BigInt64Array, DataView].map((View) =>
      fc.tuple(fc.nat(40), fc.nat(8)).map(([at, length]) => new View(large.buffer, at * 8, length)),
    );
    const leaf = fc.oneof(...views, fc.nat(300).map(part), fc.constantFrom(1, "a", null, /x/));
    const fill = {
      array: [() => [], (array, member, place) => (array[place * 2] = member)],
      set: [() => new Set(), (set, member) => set.add(member)],
      mapKeys: [() => new Map(), (map, member, place) => map.set(member, place)],
      mapValues: [() => new Map(), (map, member, place) => map.set(place, member)],
      record: [
        () => JSON.parse('{ "__proto__": 0 }'),
        (record, member, place) => (record[place === 0 ? "__proto__" : `at${place}`] = member),
      ],
    };
    const link = fc.record({ to: fc.nat() });
    const node = fc.tuple(fc.constantFrom(...Object.values(fill)), fc.array(fc.oneof(leaf, link)));

    function graphOf(nodes) {
      const holders = nodes.map(([[create]]) => create());
      for (const [index, [[, add], members]] of nodes.entries()) {
        for (const [place, member] of members.entries()) {
          const isLink = member?.to !== undefined;
          add(holders[index], isLink ? holders[member.to % holders.length] : member, place);
        }
      }
      return holders;
    }

    /** Each object in the order in which it is met, with its members as their places in that order. */
    function outline(root) {
      const places = new Map([[root, 0]]);
      const placeOf = (member) => {
        if (Object(member) !== member) return String(member);
        if (!places.has(member)) places.set(member, places.size);
        return places.get(member);
      };
      const [lines, buffers] = [[], new Set()];
      for (const value of places.keys()) {
        if (ArrayBuffer.isView(value)) {
          const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
          lines.push([value.constructor.name, bytes.join()]);
          buffers.add(value.buffer.byteLength);
        } else {
          const entries = "size" in value ? [...value.entries()] : Object.entries(value);
          lines.push([value.constructor.name, value.length, entries.flat().map(placeOf)]);
        }
      }
      return { lines, largestBuffer: Math.max(0, ...buffers) };
    }

    const agrees = (nodes) => {
      const graph = graphOf(nodes);
      const before = outline(graph);
      const [trimmed, transfer] = trimViews(graph);
      const { lines, largestBuffer } = outline(structuredClone(trimmed, { transfer }));
      expect(lines).to.eql(outline(structuredClone(graph)).lines);
      expect(largestBuffer).to.be.below(1000);
      expect(outline(graph)).to.eql(before);
    };
    fc.assert(fc.property(fc.array(node, { maxLength: 6 }), agrees), { seed: 19, numRuns: 200 });
  });
});
