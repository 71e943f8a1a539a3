import type { MaybeEquality } from "../contract/arguments.js";
import { addIfNew, createMap, createSet, getOrInsert } from "../collections/keyed.js";
import type { KeyedMap, KeyedSet } from "../collections/keyed.js";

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
  declare private others: KeyedMap<unknown, number> | undefined;
  declare private readonly hasEquality: boolean;
  declare private readonly freeSlots: number;

  /** `freeSlots` is how far the table may reach, however few the keys. */
  constructor(equality: MaybeEquality, freeSlots = FREE_SLOTS) {
    this.freeSlots = freeSlots;
    this.others = equality && createMap(equality);
    this.hasEquality = equality !== undefined;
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
    return this.others?.get(key) ?? -1;
  }

  /** The key's id. A new key gets the next one. */
  add(key: unknown): number {
    if (this.hasEquality) return this.addByEquality(key);
    const id = this.find(key);
    return id >= 0 ? id : this.insert(key);
  }

  private findInList(list: unknown[], key: unknown): number {
    if (++this.listLookups <= LIST_LOOKUPS && key === key) {
      for (let id = 0; id < list.length; id++) if (list[id] === key) return id;
      return -1;
    }
    this.list = undefined;
    this.size = 0;
    for (const known of list) this.insert(known);
    return this.find(key);
  }

  private addByEquality(key: unknown): number {
    return getOrInsert(this.others!, key, () => this.size++);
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
  declare private others: KeyedSet<unknown> | undefined;
  declare private readonly hasEquality: boolean;

  constructor(equality: MaybeEquality) {
    this.others = equality && createSet(equality);
    this.hasEquality = equality !== undefined;
  }

  /** Adds the key, and tells whether it was new. */
  add(key: unknown): boolean {
    if (this.hasEquality || !isSmallInteger(key)) return addIfNew((this.others ??= new Set()), key);
    const integers = (this.integers ??= new KeyIndex(undefined));
    if (integers.hasInTable(key)) return false;
    const { size } = integers;
    return integers.add(key) === size;
  }
}
