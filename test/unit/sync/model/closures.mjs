// The closures of the lazy helpers. A `yield` gives true when it is resumed by `return()`.
import {
  call,
  closingOnThrow,
  DONE,
  getIteratorDirect,
  getIteratorFlattenable,
  iteratorClose,
  iteratorCloseAll,
  iteratorStep,
  iteratorStepValue,
} from "./operations.mjs";

export function* map(iterated, mapper) {
  for (let counter = 0; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return;
    const mapped = closingOnThrow([iterated], () => mapper(value, counter));
    if (yield mapped) return iteratorClose(iterated);
  }
}

export function* filter(iterated, predicate) {
  for (let counter = 0; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return;
    const selected = closingOnThrow([iterated], () => predicate(value, counter));
    if (selected && (yield value)) return iteratorClose(iterated);
  }
}

export function* take(iterated, limit) {
  for (let remaining = limit; remaining > 0; remaining--) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return;
    if (yield value) break;
  }
  iteratorClose(iterated);
}

export function* drop(iterated, limit) {
  for (let remaining = limit; remaining > 0; remaining--) {
    if (iteratorStep(iterated) === DONE) return;
  }
  yield* map(iterated, (value) => value);
}

export function* flatMap(iterated, mapper) {
  for (let counter = 0; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return;
    const inner = closingOnThrow([iterated], () => getIteratorFlattenable(mapper(value, counter)));
    for (;;) {
      const innerValue = closingOnThrow([iterated], () => iteratorStepValue(inner));
      if (innerValue === DONE) break;
      if (yield innerValue) return iteratorCloseAll([iterated, inner]);
    }
  }
}

export function* chunks(iterated, size) {
  let buffer = [];
  for (;;) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) break;
    buffer.push(value);
    if (buffer.length < size) continue;
    if (yield buffer) return iteratorClose(iterated);
    buffer = [];
  }
  if (buffer.length > 0) yield buffer;
}

export function* windows(iterated, { size, undersized }) {
  const buffer = [];
  for (;;) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) break;
    if (buffer.length === size) buffer.shift();
    buffer.push(value);
    if (buffer.length === size && (yield [...buffer])) return iteratorClose(iterated);
  }
  if (undersized === "allow-partial" && buffer.length > 0 && buffer.length < size) yield buffer;
}

export function* concat(iterables) {
  for (const { method, iterable } of iterables) {
    const iterated = getIteratorDirect(call(method, iterable));
    for (;;) {
      const value = iteratorStepValue(iterated);
      if (value === DONE) break;
      if (yield value) return iteratorClose(iterated);
    }
  }
}

export function* zip(iters, mode, padding, finishResults) {
  if (iters.length === 0) return;
  const open = new Set(iters);
  const stepOrRemove = (iter, step) => {
    const others = [...open].filter((other) => other !== iter);
    const result = closingOnThrow(others, () => step(iter));
    if (result === DONE) open.delete(iter);
    return result;
  };
  const failStrictly = () => iteratorCloseAll(open, [new TypeError("unequal lengths")]);
  for (;;) {
    const results = [];
    for (const [index, iter] of iters.entries()) {
      let result = open.has(iter) ? stepOrRemove(iter, iteratorStepValue) : padding[index];
      if (result === DONE) {
        if (mode === "shortest") return iteratorCloseAll(open);
        if (mode === "strict") {
          if (index !== 0) failStrictly();
          for (const other of iters.slice(1)) {
            if (stepOrRemove(other, iteratorStep) !== DONE) failStrictly();
          }
        }
        if (open.size === 0) return;
        result = padding[index];
      }
      results.push(result);
    }
    if (yield finishResults(results)) return iteratorCloseAll(open);
  }
}
