import type { MaybeEquality } from "../contract/arguments.js";
import { KeyTable } from "../collections/key-table.js";
import { addIfNew } from "../collections/keyed.js";

// An integer gets a place in the table if that leaves it at most this sparse.
const SLOTS_PER_KEY = 16;
const FREE_SLOTS = 1024;
// For so few look-ups, searching a list costs less than making a table or a Map.
const LIST_LOOKUPS = 24;

const noSlots = /* @__PURE__ */ new Int32Array(0);

const isSmallInteger = (key: unknown): key is number =>
  typeof key === "number" && (key & 0x3fffffff) === key;

/**
 * Numbers distinct keys from 0, in first-seen order. Dense integers, such as ids, are looked up in
 * a table, which is several times faster than hashing them.
 */
export class KeyIndex {
  size = 0;
  /** For each integer below its length, the id plus one. Empty under an equality. */
  private table = noSlots;
  /** The keys, until there have been enough look-ups to index them. */
  declare private list: unknown[] | undefined;
  private listLookups = 0;
  /** Made when it is first needed, which with integer keys is never. */
  private others: Map<unknown, number> | undefined = undefined;
  /** Under an equality, the keys that stand in `others` for their equals. */
  declare private readonly representatives: KeyTable<unknown> | undefined;
  declare private readonly freeSlots: number;

  /** `freeSlots` is how far the table may reach, however few the keys. */
  constructor(equality: MaybeEquality, freeSlots = FREE_SLOTS) {
    this.freeSlots = freeSlots;
    this.representatives = equality && new KeyTable(equality);
    this.list = equality ? undefined : [];
  }

  /** Whether a small integer is in the table: the one test that a repeated key needs. */
  hasInTable(key: number): boolean {
    const { table } = this;
    return key < table.length && table[key] !== 0;
  }

  /** The key's id, or -1. */
  find(key: unknown): number {
    const { table } = this;
    if (isSmallInteger(key) && key < table.length) return table[key] - 1;
    if (this.list !== undefined) return this.findInList(this.list, key);
    const { representatives } = this;
    const known = representatives === undefined ? key : representatives.find(key);
    return this.others?.get(known) ?? -1;
  }

  /** The key's id. A new key gets the next one. */
  add(key: unknown): number {
    if (this.representatives !== undefined) return this.addKnown(this.representatives.intern(key));
    const id = this.find(key);
    return id >= 0 ? id : this.insert(key);
  }

  private findInList(list: unknown[], key: unknown): number {
    if (++this.listLookups <= LIST_LOOKUPS && key === key) return list.indexOf(key);
    this.list = undefined;
    this.size = 0;
    for (const known of list) this.insert(known);
    return this.find(key);
  }

  private addKnown(representative: unknown): number {
    const others = (this.others ??= new Map<unknown, number>());
    const id = others.get(representative) ?? this.size;
    if (id === this.size) others.set(representative, this.size++);
    return id;
  }

  private insert(key: unknown): number {
    const id = this.size++;
    if (this.list !== undefined) {
      this.list[id] = key;
    } else if (isSmallInteger(key) && (key < this.table.length || this.growFor(key))) {
      this.table[key] = id + 1;
    } else {
      (this.others ??= new Map()).set(key, id);
    }
    return id;
  }

  private growFor(key: number): boolean {
    if (key >= this.size * SLOTS_PER_KEY + this.freeSlots) return false;
    const table = new Int32Array(Math.max(16, key * 2));
    table.set(this.table);
    for (const [other, id] of this.others ?? []) {
      if (isSmallInteger(other) && other < table.length) table[other] = id + 1;
    }
    this.table = table;
    return true;
  }
}

/** A set that keys are only added to, at one look-up each. */
export class SeenKeys {
  private integers: KeyIndex | undefined = undefined;
  private others: Set<unknown> | undefined = undefined;
  declare private readonly representatives: KeyTable<unknown> | undefined;

  constructor(equality: MaybeEquality) {
    this.representatives = equality && new KeyTable(equality);
  }

  /** Adds the key, and tells whether it was new. */
  add(key: unknown): boolean {
    if (this.representatives !== undefined) return this.addOther(this.representatives.intern(key));
    if (!isSmallInteger(key)) return this.addOther(key);
    const integers = (this.integers ??= new KeyIndex(undefined));
    if (integers.hasInTable(key)) return false;
    const { size } = integers;
    return integers.add(key) === size;
  }

  private addOther(key: unknown): boolean {
    return addIfNew((this.others ??= new Set()), key);
  }
}
