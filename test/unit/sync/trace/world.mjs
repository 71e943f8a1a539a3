/** The error of user code. */
class Planted extends Error {}

/** The user's side of one run: its sources and callbacks, and the trace of what they see. */
export class World {
  trace = [];
  #names = new Map();
  #counts = new Map();

  constructor(Iterator, mischief, perform) {
    Object.assign(this, { Iterator, mischief, perform });
  }

  name(object, kind) {
    if (!this.#names.has(object)) this.#names.set(object, kind + this.#names.size);
    return object;
  }

  /** Describes a value without running user code. An object gets a name, so its identity shows. */
  show(value) {
    if (Object(value) !== value) return typeof value === "string" ? `"${value}"` : String(value);
    if (this.#names.has(value)) return this.#names.get(value);
    if (value instanceof Planted) return value.message;
    if (value instanceof Error) return value.name;
    const kind = Array.isArray(value) ? "array" : Object.getPrototypeOf(value) ? "object" : "bare";
    const fields = Object.entries(value).map(([key, field]) => `${key}: ${this.show(field)}`);
    return `${this.show(this.name(value, kind))} { ${fields.join(", ")} }`;
  }

  log(label, ...values) {
    this.trace.push([label, ...values.map((value) => this.show(value))].join(" "));
  }

  /** Logs how `action` ends. */
  attempt(action, rethrows = false) {
    try {
      this.log("gives", action());
    } catch (error) {
      this.log("throws", error);
      if (rethrows) throw error;
    }
  }

  /** Logs an event and does the mischief that is due. True asks the caller for a bad result. */
  observe(kind, ...values) {
    this.log(kind, ...values);
    const count = this.#counts.get(kind) ?? 0;
    this.#counts.set(kind, count + 1);
    const due = this.mischief.find(({ on, skip }) => on === kind && skip === count);
    if (due?.action === "throw") throw new Planted(`planted at ${this.trace.length}`);
    if (due?.action.op) this.attempt(() => this.perform(due.action), due.rethrows);
    return due?.action === "primitive";
  }

  /** A proxy that reports every operation on `object`. */
  watch(object, kind) {
    const handler = {};
    for (const trap of Object.getOwnPropertyNames(Reflect)) {
      handler[trap] = (target, ...args) => {
        this.observe("get", trap, proxy, typeof args[0] === "object" ? undefined : args[0]);
        return Reflect[trap](target, ...args);
      };
    }
    const proxy = new Proxy(object, handler);
    return this.name(proxy, kind);
  }

  /** A function that reports its receiver and its arguments, and then runs `body`. */
  spy(kind, body) {
    const report = (receiver, args) =>
      this.observe(kind, receiver, ...args) ? 0 : body.apply(receiver, args);
    return function (...args) {
      return report(this, args);
    };
  }

  convertible() {
    return this.name({ [Symbol.toPrimitive]: this.spy("convert", () => 2) }, "convertible");
  }

  source({ kind, length, ...manners }) {
    const values = [0, 1, 2, undefined, this.convertible(), 5].slice(0, length);
    if (kind === "array") return this.name(values.values(), kind);
    if (kind === "set") return this.name(new Set(values).values(), kind);
    if (kind === "map") return this.name(new Map(values.entries()).values(), kind);
    if (kind === "proxied array")
      return this.name(values.values.call(this.watch(values, "list")), "array");
    if (kind === "generator") return this.name(this.#generate(values), kind);
    const iterator = Object.create(kind === "heir" ? this.Iterator.prototype : Object.prototype);
    const proxy = this.watch(Object.assign(iterator, this.#methods(values, manners)), kind);
    if (kind === "iterable") iterator[Symbol.iterator] = this.spy("next", () => proxy);
    return proxy;
  }

  *#generate(values) {
    try {
      for (const value of values) {
        this.observe("next", value);
        yield value;
      }
    } finally {
      this.observe("return");
    }
  }

  #methods(values, { resumes, next, close }) {
    const steps = values.map((value) => this.#result(value, false));
    if (resumes) steps.push(this.#result("last", true), this.#result("resumed", false));
    const pull = this.spy("next", () => steps.shift() ?? this.#result("last", true));
    const closers = {
      method: this.spy("return", () => this.#result("closed", true)),
      missing: undefined,
      null: null,
      "not callable": 1,
      primitive: this.spy("return", () => 1),
      throws: this.spy("return", () => {
        throw new Planted(`planted at ${this.trace.length}`);
      }),
    };
    return { next: next === "method" ? pull : undefined, return: closers[close] };
  }

  #result(value, done) {
    const accessors = {
      done: { get: this.spy("done", () => done) },
      value: { get: this.spy("value", () => value) },
    };
    return this.name(Object.defineProperties({}, accessors), "result");
  }
}
