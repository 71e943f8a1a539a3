// 32-bit hashes of values without members. The constants are arbitrary, and odd where they multiply.

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

/** Folds a word into a hash, so that each bit of either affects all of the result. */
export function mix(hash: number, word: number): number {
  hash = Math.imul(hash, 0x9e3779b1) ^ word;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function hashString(text: string, seed: number): number {
  let hash = mix(seed, text.length);
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  if (value !== value) return 0x4d1f3a27;
  float.setFloat64(0, value);
  return mix(mix(1, float.getInt32(0)), float.getInt32(4));
}

function hashIdentity(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = mix(2, identityCount++)));
  return hash;
}

export function hashLeaf(value: unknown): number {
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "string") return hashString(value, 3);
  if (typeof value === "boolean") return value ? 0x2b7c91e5 : 0x6a0d54c3;
  if (typeof value === "bigint") return hashString(value.toString(16), 4);
  // Not every engine lets a symbol be a weak key.
  if (typeof value === "symbol") return hashString(value.toString(), 5);
  if (value === undefined) return 0x37e2b809;
  return value === null ? 0x58c46f71 : hashIdentity(value);
}
