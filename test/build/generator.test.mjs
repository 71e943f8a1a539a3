// Adds a family to a copy of the sources, and runs the generator there.
import { expect } from "chai";
import { copyWith } from "./generated-copy.mjs";

const family = {
  "labels/sync.ts": `
    import type { Mapper, OneShot, Source } from "../../contract/types.js";

    interface LabelOptions {
      /** What goes between. */
      readonly glue?: ">" | ", " | undefined;
    }

    /**
     * Each value's label.
     * @keeps one label
     * @example
     * const rows = [1];
     * from(rows).label(String).toArray(); // => ["1"]
     */
    export const label: {
      <T, U>(source: Source<T>, /* a comma, and a > */ name: Mapper<T, U>): OneShot<U>;
      <T, U>(source: Source<T>, name: Mapper<T, U>, options: LabelOptions): OneShot<U[]>;
    } = lazy<typeof label>("label", body);`,
  "labels/async.ts": `
    import type { AsyncSource } from "../../contract/async-types.js";

    export const label: Twin<typeof sync.label> = lazy("label", body);

    /** The first label to come. */
    export const firstLabel: <T>(source: AsyncSource<T>) => Promise<string> =
      consumer<typeof firstLabel>("firstLabel", body);`,
};

const listed = { name: "labels", title: "Labels" };

function generateWith(files, entry = listed) {
  const { node, read } = copyWith(files, entry);
  return { stderr: node("scripts/generate/index.mjs").stderr, read };
}

describe("the generator, given a new family", () => {
  let read;
  before(() => {
    const outcome = generateWith(family);
    expect(outcome.stderr).to.equal("");
    ({ read } = outcome);
  });
  const generated = (name) => read(`src/extensions/generated/${name}.ts`);

  it("exports its functions from both entries", () => {
    expect(generated("sync-functions")).to.include('export * from "../operators/labels/sync.js"');
    expect(generated("async-functions")).to.include("= labels.firstLabel as never;");
  });

  it("declares its methods and its twin", () => {
    const head = "label<U, Value = T>(this: Query<Value>, name: Mapper<Value, U>): Query<U>;";
    expect(generated("query-methods")).to.include(head).and.not.include("firstLabel");
    expect(generated("async-functions")).to.include(
      "<T, U>(source: AsyncSource<T>, name: Mapper<T, U>): AsyncOneShot<Awaited<U>>;",
    );
    expect(generated("async-query-methods")).to.include("firstLabel<Value = T>(");
    expect(read("types/extensions-async.d.cts")).to.include("firstLabel<Value = T>(");
  });

  it("shows the example on each method, and an awaited one on the twin's", () => {
    const example = (start) =>
      `@example * const rows = [1]; * ${start}(rows).label(String).toArray(); // => ["1"]`;
    expect(generated("query-methods")).to.include(example("from"));
    expect(read("types/extensions-sync.d.cts")).to.include(example("from"));
    expect(generated("async-functions")).to.include(example("await fromAsync"));
    expect(read("types/extensions-async.d.cts")).to.include(example("await fromAsync"));
  });

  it("gives it a section of the reference, with each call and each option once", () => {
    const section = [
      "## Labels ### label `label(name, { glue }?)` Each value's label. Kept in memory: one label.",
      "- `glue`: What goes between.",
      '```ts const rows = [1]; from(rows).label(String).toArray(); // => ["1"] ```',
      "### firstLabel `firstLabel()` The first label to come. It is async only. ## Slicing",
    ];
    expect(read("docs/operators.md")).to.include(section.join(" "));
  });

  const twin = (code) => ({ "labels/async.ts": code });
  const faults = {
    "label has no twin here. Add export const label: Twin<": twin("export {};"),
    "label needs a type": twin('export const label = lazy("label", body);'),
    "must be Twin<typeof sync.label>": twin(
      'export const label: Twin<typeof sync.map> = lazy("label", body);',
    ),
    'Define label as in lazy("label", ...)': twin(
      'export const label: Twin<typeof sync.label> = lazy("lable", body);',
    ),
    "write lazy<typeof label>": twin(
      'export const label: (source: unknown) => unknown = lazy("label", body);',
    ),
    "label must take (source, name)": twin(
      'export const label: (source: unknown) => unknown = lazy<typeof label>("label", body);',
    ),
    "bare needs a doc comment": twin(
      `${family["labels/async.ts"]} export const bare: () => void = lazy<typeof bare>("bare", body);`,
    ),
  };
  for (const [message, files] of Object.entries(faults)) {
    it(`stops with: ${message}`, () => {
      expect(generateWith({ ...family, ...files }).stderr).to.include(message);
    });
  }

  it("says how to list the family", () => {
    expect(generateWith(family, null).stderr).to.include('families.json: add { "name": "labels"');
  });
});
