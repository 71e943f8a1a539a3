// Each entry, with a use of its exports and the result. This file runs in any engine, as it is.

const letters = () => ["a", "b"].values();

export const PURE = {
  iterwise: [({ Iterator }) => Iterator.from("ab").drop(1).toArray(), ["b"]],
  "iterwise/global": [(exports) => Object.keys(exports).filter((key) => key !== "default"), []],
  "iterwise/collections": [({ Deque }) => new Deque("ab").pop(), "b"],
  "iterwise/extensions": [({ from }) => from("ab").last(), "b"],
  "iterwise/extensions/sync": [
    ({ from }) => [from("ab").last(), "toAsync" in from("")],
    ["b", false],
  ],
  "iterwise/extensions/async": [({ mapConcurrent }) => typeof mapConcurrent, "function"],
  "iterwise/extensions/jit": [
    (exports) => Object.keys(exports).filter((key) => key !== "default"),
    [],
  ],
  "iterwise/fp": [({ pipe, drop, toArray }) => pipe("ab", drop(1), toArray()), ["b"]],
  "iterwise/fp/async": [({ pipe, drop }) => typeof pipe("ab", drop(1)).next().then, "function"],
  "iterwise/internal": [({ applySelector }) => applySelector("sum", "length", "ab", 0), 2],
  "iterwise/parallel": [({ createPool }) => typeof createPool, "function"],
  "iterwise/parallel/worker": [({ serve }) => typeof serve, "function"],
};

export const INSTALLING = {
  "iterwise/auto/helpers": [() => letters().drop(1).toArray(), ["b"]],
  "iterwise/auto/concat": [() => Iterator.concat(["a"], ["b"]).toArray(), ["a", "b"]],
  "iterwise/auto/zip": [() => Iterator.zip([letters()]).toArray(), [["a"], ["b"]]],
  "iterwise/auto/chunking": [() => letters().chunks(2).toArray(), [["a", "b"]]],
  "iterwise/auto/includes": [() => letters().includes("b"), true],
  "iterwise/auto/join": [() => letters().join("+"), "a+b"],
  "iterwise/auto/dispose": [() => typeof letters()[Symbol.dispose], "function"],
  "iterwise/auto/standard": [() => letters().windows(2).join(), "a,b"],
  "iterwise/auto/range": [() => Iterator.range(0, 2).toArray(), [0, 1]],
  "iterwise/auto/async": [() => letters().toAsync() instanceof globalThis.AsyncIterator, true],
  "iterwise/auto": [() => Iterator.range(0, 2).join(), "0,1"],
  "iterwise/extensions/auto": [() => letters().last(), "b"],
};
