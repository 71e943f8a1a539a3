// The known faults of engines, each on its own. They are told here without the installer's probes,
// so as to check those.
import {
  ACCESSORS,
  DISPOSERS,
  iteratorPrototype,
  LAZY,
  lookUp,
  onPrototype,
  start,
} from "./members.mjs";

class Planted extends Error {}

function fail() {
  throw new Planted();
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** An endless source, which lists the number of arguments in each call of its `return`. */
function endless(onReturn) {
  const closings = [];
  const close = (...args) => (closings.push(args.length), onReturn?.(), {});
  return { closings, next: () => ({ value: 1, done: false }), return: close };
}

function stepAndClose(helper) {
  helper.next();
  helper.return();
}

const failsToClose = (member, close) =>
  Boolean(errorOf(() => stepAndClose(start(member, { ...endless(), return: close }))));

const CHECKING = onPrototype("map filter take drop flatMap reduce forEach some every find");

/** For each fault, the members that could have it, and whether one of them has. */
const FAULTS = {
  "ends silently when next is not callable": [
    LAZY,
    (member) => !(errorOf(() => start(member, { next: null }).next()) instanceof TypeError),
  ],
  "leaves the source open after a bad argument": [
    CHECKING,
    (member) => {
      const source = endless();
      errorOf(() => lookUp(member).call(source, -1));
      return source.closings.length === 0;
    },
  ],
  "lets an error from return hide a bad argument": [
    CHECKING,
    (member) => errorOf(() => lookUp(member).call(endless(fail), -1)) instanceof Planted,
  ],
  "takes the seed undefined for no seed": [
    onPrototype("reduce"),
    (member) => lookUp(member).call(["a", "b"].values(), (x, y) => x + y, undefined) === "ab",
  ],
  "throws when the wrapped return is null": [
    ["Iterator.from"],
    (member) => Boolean(errorOf(() => lookUp(member)({ ...endless(), return: null }).return())),
  ],
  "throws when the source has no return": [LAZY, (member) => failsToClose(member, undefined)],
  "throws when the source's return is null": [LAZY, (member) => failsToClose(member, null)],
  "passes an argument to return": [
    [...LAZY, ...DISPOSERS],
    (member) => {
      const source = endless();
      if (DISPOSERS.includes(member)) lookUp(member).call(source);
      else stepAndClose(start(member, source));
      return source.closings[0] !== 0;
    },
  ],
  "accepts a limit of 2 ** 53": [
    onPrototype("take drop"),
    (member) => !errorOf(() => lookUp(member).call(endless(), 2 ** 53)),
  ],
  "allows next() from inside return()": [
    LAZY,
    (member) => {
      let error;
      const helper = start(
        member,
        endless(() => (error = errorOf(() => helper.next()))),
      );
      stepAndClose(helper);
      return !(error instanceof TypeError);
    },
  ],
  "closes a source whose next threw": [
    LAZY,
    (member) => {
      const source = { ...endless(), next: fail };
      errorOf(() => start(member, source).next());
      return source.closings.length > 0;
    },
  ],
  "reads the values that it skips": [
    onPrototype("drop"),
    (member) => {
      const results = [
        Object.defineProperty({}, "value", { get: fail, enumerable: true }),
        { done: true },
      ];
      return Boolean(errorOf(() => start(member, { next: () => results.shift() }).next()));
    },
  ],
  "refuses a primitive from the wrapped next": [
    ["Iterator.from"],
    (member) => Boolean(errorOf(() => lookUp(member)({ next: () => 1 }).next())),
  ],
  "refuses a primitive that is assigned on an heir": [
    ACCESSORS,
    (member) => {
      const key = member.endsWith("constructor") ? "constructor" : Symbol.toStringTag;
      return Boolean(errorOf(() => (Object.create(iteratorPrototype)[key] = 1)));
    },
  ],
  "is a data property": [
    ACCESSORS,
    (member) => [globalThis.Iterator, "Iterator"].includes(lookUp(member)),
  ],
};

/** For each fault that the members now in place have, those members. */
export function findFaults() {
  const found = Object.entries(FAULTS).map(([fault, [members, hasFault]]) => [
    fault,
    members.filter((member) => lookUp(member) && hasFault(member)),
  ]);
  return Object.fromEntries(found.filter(([, members]) => members.length > 0));
}
