import { call, getMethod, iteratorCloseAll } from "./operations.mjs";

const end = () => ({ value: undefined, done: true });

function slotsOf(table, receiver) {
  if (!table.has(receiver)) throw new TypeError("wrong receiver");
  return table.get(receiver);
}

/** A function that makes objects with these methods, and keeps their internal slots in `table`. */
function creator(table, parent, methods) {
  const prototype = Object.setPrototypeOf(methods, parent);
  return (slots) => {
    const object = Object.create(prototype);
    table.set(object, slots);
    return object;
  };
}

function resume(slots, returning) {
  if (slots.state === "executing") throw new TypeError("already running");
  if (slots.state === "completed") return end();
  slots.state = "executing";
  let result = end();
  try {
    result = slots.closure.next(returning);
  } finally {
    slots.state = result.done ? "completed" : "suspended-yield";
  }
  return result.done ? end() : result;
}

/** %IteratorHelperPrototype%, under `parent`. */
export function helperCreator(parent) {
  const table = new WeakMap();
  const create = creator(table, parent, {
    next() {
      return resume(slotsOf(table, this), false);
    },
    return() {
      const slots = slotsOf(table, this);
      if (slots.state !== "suspended-start") return resume(slots, true);
      slots.state = "completed";
      iteratorCloseAll(slots.underlying);
      return end();
    },
  });
  return (closure, underlying) => create({ closure, underlying, state: "suspended-start" });
}

/** %WrapForValidIteratorPrototype%, under `parent`. */
export function wrapperCreator(parent) {
  const table = new WeakMap();
  return creator(table, parent, {
    next() {
      const { iterator, next } = slotsOf(table, this);
      return call(next, iterator);
    },
    return() {
      const { iterator } = slotsOf(table, this);
      const method = getMethod(iterator, "return");
      return method === undefined ? end() : call(method, iterator);
    },
  });
}
