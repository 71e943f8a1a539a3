import { badValue } from "../../shim/checks.js";
import type { Equality } from "../contract/options.js";
import { sameValueZero } from "./same-value-zero.js";

type Hash = number | string;

interface BucketEntry<K> {
  readonly key: K;
  next: BucketEntry<K> | undefined;
}

/**
 * Lets the first of several equal keys stand for them all. A native Map or Set of those
 * representatives then supplies insertion order and live iteration. Without an equality, each key
 * stands for itself, and the table stays empty.
 */
export class KeyTable<K> {
  readonly #chains = new Map<Hash, BucketEntry<K>>();
  readonly #equality: Equality<K> | undefined;

  constructor(equality: Equality<K> | undefined) {
    this.#equality = equality;
  }

  hash(key: K): Hash {
    if (this.#equality === undefined) return 0;
    const hash = this.#equality.hash(key);
    if (typeof hash === "number" || typeof hash === "string") return hash;
    throw badValue("equality.hash", "result must be a number or a string", hash);
  }

  /** The key's representative, or the key itself when it has none. */
  find(key: K, hash: Hash = this.hash(key)): K {
    if (this.#equality === undefined) return key;
    const link = this.search(this.#chains.get(hash), key);
    return link === undefined ? key : link.key;
  }

  /** As `find`, but a key without a representative becomes one. */
  intern(key: K, hash: Hash = this.hash(key)): K {
    if (this.#equality === undefined) return key;
    const first = this.#chains.get(hash);
    const link = this.search(first, key);
    if (link !== undefined) return link.key;
    this.#chains.set(hash, { key, next: first });
    return key;
  }

  /** As `find`, but forgets the representative. */
  remove(key: K): K {
    const hash = this.hash(key);
    let previous: BucketEntry<K> | undefined;
    for (let link = this.#chains.get(hash); link !== undefined; link = link.next) {
      if (this.matches(link, key)) {
        if (previous !== undefined) previous.next = link.next;
        else if (link.next !== undefined) this.#chains.set(hash, link.next);
        else this.#chains.delete(hash);
        return link.key;
      }
      previous = link;
    }
    return key;
  }

  clear(): void {
    this.#chains.clear();
  }

  private search(link: BucketEntry<K> | undefined, key: K): BucketEntry<K> | undefined {
    while (link !== undefined && !this.matches(link, key)) link = link.next;
    return link;
  }

  private matches(link: BucketEntry<K>, key: K): boolean {
    return sameValueZero(link.key, key) || this.#equality!.equals(link.key, key);
  }
}
