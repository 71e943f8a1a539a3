// Cloning a typed array or a DataView clones the whole buffer behind it, however little of that the
// view shows. So before a value crosses, its partial views are swapped for views of one small buffer.

import { isObject } from "../../shim/checks.js";

/** A value as it is to be posted, and the buffers to move with it. */
export type Parcel<Value> = [value: Value, transfer: unknown[]];

interface ViewClass {
  readonly BYTES_PER_ELEMENT?: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): ArrayBufferView;
}

/** A stretch of a buffer, and the views that lie in it. */
interface Span {
  readonly start: number;
  end: number;
  readonly views: ArrayBufferView[];
}

/** The size of the largest element. A view keeps its offset modulo this, and so stays aligned. */
const ALIGNMENT = 8;
/** An object with no more members than this is quicker to look at again than to remember. */
const FEW_MEMBERS = 16;
/** Swapping a view takes longer than cloning this many bytes does. */
const SPARE_BYTES_A_VIEW = 256;

const roundDown = (offset: number): number => offset - (offset % ALIGNMENT);
const roundUp = (offset: number): number => roundDown(offset + ALIGNMENT - 1);

function addTo<Item>(lists: Map<object, Item[]>, key: object, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Unlike `instanceof`, this also knows the objects of another realm. */
const tagOf = (value: object): string => Object.prototype.toString.call(value);

function isPartialView(value: object): value is ArrayBufferView {
  if (!ArrayBuffer.isView(value)) return false;
  const { buffer } = value;
  const isCloned = buffer[Symbol.toStringTag] === "ArrayBuffer";
  // A detached buffer has no bytes, and the length of a DataView on it cannot be read.
  return isCloned && buffer.byteLength > 0 && value.byteLength < buffer.byteLength;
}

/** What cloning finds inside a value. */
function membersOf(value: object): unknown[] {
  switch (tagOf(value)) {
    case "[object Object]":
    case "[object Array]":
      return Object.values(value);
    case "[object Map]":
      return [...(value as Map<unknown, unknown>)].flat();
    case "[object Set]":
      return [...(value as Set<unknown>)];
    default:
      return [];
  }
}

/** Fills an empty copy with what `change` makes of each member of the original. */
function copyInto(copy: object, original: object, change: (member: unknown) => unknown): void {
  if (copy instanceof Map) {
    for (const [key, value] of original as typeof copy) copy.set(change(key), change(value));
  } else if (copy instanceof Set) {
    for (const value of original as typeof copy) copy.add(change(value));
  } else {
    for (const [key, value] of Object.entries(original)) Reflect.set(copy, key, change(value));
  }
}

function emptyCopyOf(original: object): object {
  if (Array.isArray(original)) return Object.assign([], { length: original.length });
  if (tagOf(original) === "[object Map]") return new Map();
  // With no prototype, "__proto__" is a key like any other.
  return tagOf(original) === "[object Set]" ? new Set() : Object.create(null);
}

/**
 * Whether cloning would copy many bytes that no view shows. Every value that crosses is searched, and
 * few hold a view, so this does as little as it can.
 */
function isWasteful(root: unknown): boolean {
  const seen = new Set<object>();
  const buffers = new Set<ArrayBufferLike>();
  let wastedBytes = 0;
  const unsearched = [[root]];
  while (unsearched.length > 0) {
    for (const value of unsearched.pop()!) {
      if (!isObject(value) || seen.has(value)) continue;
      if (isPartialView(value)) {
        if (!buffers.has(value.buffer)) wastedBytes += value.buffer.byteLength;
        wastedBytes -= value.byteLength + SPARE_BYTES_A_VIEW;
        buffers.add(value.buffer);
        seen.add(value);
        continue;
      }
      const members = membersOf(value);
      if (members.length <= FEW_MEMBERS && !members.some(isObject)) continue;
      seen.add(value);
      unsearched.push(members);
    }
  }
  return wastedBytes > 0;
}

/** Each object within `root`, with the objects that hold it. */
function holdersWithin(root: object): Map<object, object[]> {
  const holders = new Map<object, object[]>([[root, []]]);
  for (const holder of holders.keys()) {
    for (const member of membersOf(holder)) {
      if (isObject(member)) addTo(holders, member, holder);
    }
  }
  return holders;
}

/** The spans of one buffer that its views show. Views that overlap share one, and so their bytes. */
function spansOf(views: ArrayBufferView[]): Span[] {
  const spans: Span[] = [];
  for (const view of views.sort((left, right) => left.byteOffset - right.byteOffset)) {
    const start = roundDown(view.byteOffset);
    if (start > (spans.at(-1)?.end ?? -1)) spans.push({ start, end: start, views: [] });
    const span = spans.at(-1)!;
    span.end = Math.max(span.end, view.byteOffset + view.byteLength);
    span.views.push(view);
  }
  return spans;
}

/** The spans that partial views show, but for those of a buffer that has to cross whole anyway. */
function spansAmong(objects: Iterable<object>): Span[] {
  const viewsByBuffer = new Map<object, ArrayBufferView[]>();
  const sentWhole: object[] = [];
  for (const value of objects) {
    if (isPartialView(value)) addTo(viewsByBuffer, value.buffer, value);
    else sentWhole.push(ArrayBuffer.isView(value) ? value.buffer : value);
  }
  for (const value of sentWhole) viewsByBuffer.delete(value);
  return [...viewsByBuffer.values()].flatMap(spansOf);
}

/** A view of the same built-in class and length as `view`, in another place. */
function viewLike(view: ArrayBufferView, buffer: ArrayBuffer, byteOffset: number): object {
  const name: string = Reflect.get(Uint8Array.prototype, Symbol.toStringTag, view) ?? "DataView";
  const View = Reflect.get(globalThis, name) as ViewClass;
  return new View(buffer, byteOffset, view.byteLength / (View.BYTES_PER_ELEMENT ?? 1));
}

/** Copies the spans into one buffer, and gives that with a substitute for each of their views. */
function gather(spans: Span[]): [ArrayBuffer, substitutes: Map<object, object>] {
  const size = spans.reduce((total, { start, end }) => roundUp(total) + end - start, 0);
  const bytes = new Uint8Array(size);
  const substitutes = new Map<object, object>();
  let position = 0;
  for (const { start, end, views } of spans) {
    bytes.set(new Uint8Array(views[0].buffer, start, end - start), position);
    for (const view of views) {
      substitutes.set(view, viewLike(view, bytes.buffer, position + view.byteOffset - start));
    }
    position = roundUp(position + end - start);
  }
  return [bytes.buffer, substitutes];
}

/** Gives a value whose clone is like that of `value`, but brings few bytes that no view shows. */
export function trimViews<Value>(value: Value): Parcel<Value> {
  if (!isWasteful(value)) return [value, []];
  const holders = holdersWithin(value as object);
  const [buffer, substitutes] = gather(spansAmong(holders.keys()));
  // The caller's objects must not change, so all that lead to a view are copied.
  const copies: [copy: object, original: object][] = [];
  for (const replaced of substitutes.keys()) {
    for (const holder of holders.get(replaced)!) {
      if (substitutes.has(holder)) continue;
      const copy = emptyCopyOf(holder);
      substitutes.set(holder, copy);
      copies.push([copy, holder]);
    }
  }
  const substitute = (member: unknown): unknown => substitutes.get(member as object) ?? member;
  for (const [copy, original] of copies) copyInto(copy, original, substitute);
  return [substitute(value) as Value, [buffer]];
}
