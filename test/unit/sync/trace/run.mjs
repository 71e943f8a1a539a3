import { World } from "./world.mjs";

/** Carries out the commands of a program. Each acts on `it`, one of the iterators made so far. */
class Run {
  iterators = [];
  undo = [];

  constructor(Iterator, mischief) {
    this.Iterator = Iterator;
    this.world = new World(Iterator, mischief, (command) => this.perform(command));
  }

  perform(command) {
    const it = this.#pick(command.target);
    this.world.log(`${command.op} ${command.name ?? ""} on`, it);
    return this[command.op](it, command);
  }

  keep(iterator) {
    this.iterators.unshift(this.world.name(iterator, "iterator"));
    return iterator;
  }

  #pick(index) {
    return this.iterators[index % this.iterators.length];
  }

  #input(input) {
    if (typeof input === "number") return this.#pick(input);
    if (input === "primitive") return input;
    if (!input.relays) return this.world.source(input);
    const extend = (it, command) => this[command.op](it, command);
    return input.relays.reduce(extend, this.world.source(input.source));
  }

  #invoke(it, name, args) {
    const result = this.Iterator.prototype[name].apply(it, args);
    const isLazy = ["map", "filter", "take", "drop", "flatMap", "chunks", "windows"].includes(name);
    return isLazy ? this.keep(result) : result;
  }

  #function(variant) {
    if (variant === "not callable") return variant;
    let calls = 0;
    // Truthy always, every other time, two times in three, or never.
    const answer = () => [++calls, calls % 2, calls % 3, 0][variant];
    return this.world.spy("callback", answer);
  }

  callback(it, { name, callback }) {
    return this.#invoke(it, name, [this.#function(callback)]);
  }

  reduce(it, { callback, initial }) {
    return this.#invoke(it, "reduce", [this.#function(callback), ...initial]);
  }

  counted(it, { name, args }) {
    return this.#invoke(
      it,
      name,
      args.map((arg) => (arg === "object" ? this.world.convertible() : arg)),
    );
  }

  flatMap(it, { inners }) {
    const mapper = (_, index) => this.#input(inners[index % inners.length]);
    return this.#invoke(it, "flatMap", [this.world.spy("callback", mapper)]);
  }

  from(it, { disguise }) {
    const disguises = {
      none: () => it,
      forwarder: () => ({ next: () => it.next(), return: () => it.return?.() }),
      borrower: () => ({ next: it.next, return: it.return }),
      proxy: () => this.world.watch(it, "proxy"),
    };
    return this.keep(this.Iterator.from(this.world.name(disguises[disguise](), disguise)));
  }

  concat(it, { inputs }) {
    const iterables = [it, ...inputs.map((input) => this.#input(input))].map((iterator) =>
      this.world.watch({ [Symbol.iterator]: this.world.spy("next", () => iterator) }, "iterable"),
    );
    return this.keep(this.Iterator.concat(...iterables));
  }

  zip(it, { name, inputs, mode, padding }) {
    const { world } = this;
    const list = inputs.map((input) => this.#input(input));
    list.splice(list.length >> 1, 0, it);
    const closable = () =>
      Object.assign(world.name(list.values(), "inputs"), {
        return: world.spy("return", () => ({})),
      });
    const iterables =
      name === "zip" ? { [Symbol.iterator]: closable } : Object.assign({ absent: undefined }, list);
    const options = world.watch({ mode, padding: padding && world.source(padding) }, "options");
    return this.keep(this.Iterator[name](world.watch(iterables, "iterables"), options));
  }

  step(it, { name }) {
    return it[name]("ignored");
  }

  /** Pulls once through a reader on the side, so that `it` is shared with whatever reads it next. */
  share(it, { name, callback }) {
    return this.Iterator.prototype[name].call(it, this.#function(callback)).next();
  }

  loop(it, { count }) {
    for (const value of { [Symbol.iterator]: () => it }) {
      this.world.observe("callback", value);
      if (count-- === 0) break;
    }
  }

  replace(it, { name, onPrototype, by }) {
    const { world } = this;
    const parent = Object.getPrototypeOf(it);
    // Only the prototypes of helpers and wrappers: the test itself runs on the built-in ones.
    const isOurs = Object.hasOwn(parent, "return") && !Object.hasOwn(parent, "throw");
    const holder = onPrototype && isOurs ? world.name(parent, "prototype") : it;
    const original = holder[name];
    if (holder === parent) {
      const descriptor = Object.getOwnPropertyDescriptor(parent, name);
      this.undo.unshift(() => Object.defineProperty(parent, name, descriptor));
    }
    const replacements = {
      spy: { value: original ? world.spy(name, original) : undefined },
      getter: { get: world.spy("get", () => original) },
      ending: { value: world.spy(name, () => ({ done: true })) },
      nothing: { value: undefined },
    };
    Object.defineProperty(holder, name, { ...replacements[by], configurable: true });
  }
}

/** Everything that `program` can observe when it runs on this `Iterator`, a line for each event. */
export function traceOf(Iterator, { source, chain, uses, end, mischief }) {
  const run = new Run(Iterator, mischief);
  const perform = (command) => run.world.attempt(() => run.perform(command));
  try {
    run.keep(run.world.source(source));
    [...chain, ...uses, end].forEach(perform);
    // Show the state that each iterator has been left in.
    const targets = [...run.iterators.keys()];
    for (const name of ["next", "return", "next"]) {
      for (const target of targets) perform({ op: "step", name, target });
    }
  } finally {
    for (const restore of run.undo) restore();
  }
  return run.world.trace;
}
