// Random programs, as plain data. world.mjs and run.mjs say what each part does.
import fc from "fast-check";

const { array, boolean, constant, constantFrom, nat, record, tuple } = fc;
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const mostly = (usual, ...rare) => weighted([14, usual], [1, constantFrom(...rare)]);

/** Counts back from the newest iterator, so 0 extends a chain and more shares a part of it. */
const target = weighted([4, constant(0)], [1, nat(6)]);

const kinds = ["plain", "heir", "iterable", "array", "proxied array", "set", "map", "generator"];

const source = record({
  kind: constantFrom(...kinds),
  length: constantFrom(6, 4, 3, 2, 1, 0),
  resumes: boolean(),
  next: mostly(constant("method"), "missing"),
  close: mostly(constant("method"), "missing", "null", "not callable", "primitive", "throws"),
});

const input = weighted([8, source], [6, nat(4)], [1, constant("primitive")]);
const callback = mostly(nat(3), "not callable");
const limit = mostly(constantFrom(0, 1, 2, 3, 5, Infinity), -1, NaN, 1.5, 2 ** 53, "object");
const size = mostly(constantFrom(1, 2, 3), 0, 1.5);
const command = (op, fields) => record({ op: constant(op), target, ...fields });
const names = (list) => constantFrom(...list.split(" "));

/** The helpers that run in one loop. A `flatMap`'s inner iterator may be a chain of them too. */
const { relay } = fc.letrec((tie) => ({
  relay: fc.oneof(
    { maxDepth: 2 },
    { weight: 8, arbitrary: command("callback", { name: names("map filter"), callback }) },
    { weight: 6, arbitrary: command("counted", { name: names("take drop"), args: tuple(limit) }) },
    { weight: 4, arbitrary: command("flatMap", { inners: tie("inners") }) },
  ),
  inners: array(weighted([2, input], [1, tie("chained")]), { minLength: 1, maxLength: 3 }),
  chained: record({ source, relays: array(tie("relay"), { minLength: 1, maxLength: 2 }) }),
}));

const extend = weighted(
  [18, relay],
  [3, command("counted", { name: names("chunks"), args: tuple(size) })],
  [
    1,
    command("counted", {
      name: names("windows"),
      args: tuple(size, mostly(names("only-full allow-partial"), "bad")),
    }),
  ],
  [2, command("from", { disguise: names("none forwarder borrower proxy") })],
  [1, command("concat", { inputs: array(input, { maxLength: 3 }) })],
  [
    3,
    command("zip", {
      name: names("zip zipKeyed"),
      inputs: array(input, { maxLength: 3 }),
      mode: mostly(names("shortest longest strict"), undefined, "bad"),
      padding: fc.option(source, { nil: undefined }),
    }),
  ],
);

const consume = weighted(
  [4, command("callback", { name: names("forEach some every find"), callback })],
  [2, command("reduce", { callback, initial: constantFrom([], [0], [undefined]) })],
  [2, command("counted", { name: names("toArray join"), args: constantFrom([], ["object"]) })],
  [1, command("counted", { name: names("includes"), args: tuple(nat(6), limit) })],
  [1, command("loop", { count: nat(4) })],
);

const step = command("step", {
  name: names("next next return"),
  target: weighted([1, target], [1, nat(4)]),
});

const replace = command("replace", {
  name: names("next return"),
  onPrototype: boolean(),
  by: names("spy spy getter ending nothing"),
});

const share = command("share", { name: names("map filter"), callback });

const anyCommand = weighted([4, extend], [2, share], [6, step], [2, consume], [2, replace]);

/** Runs once, inside user code: at the event of kind `on` that follows `skip` others. */
const mischief = record({
  on: names("callback callback next next return return done value get convert"),
  skip: weighted([1, constant(0)], [2, nat(8)]),
  action: weighted([2, constant("throw")], [1, constant("primitive")], [6, anyCommand]),
  rethrows: boolean(),
});

export const programs = record({
  source,
  chain: array(weighted([8, extend], [2, share], [1, step], [1, replace]), {
    minLength: 1,
    maxLength: 7,
  }),
  uses: array(anyCommand, { maxLength: 6 }),
  end: consume,
  mischief: array(mischief, { maxLength: 5 }),
});
