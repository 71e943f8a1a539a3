import { DIRECT_ALLOWANCE, isUnordered, kindOf, membersOf } from "./containers.js";
import type { Fields, ContainerKind } from "./containers.js";
import { graphOf, type Vertex } from "./graph.js";
import { hashLeaf, mix } from "./leaf-hash.js";

// How many steps ahead each container on a cycle looks.
const CYCLE_ROUNDS = 4;

export function hash(value: unknown): number {
  // 31 bits, which engines store without allocating.
  return mix(0, hashDirectly(value, DIRECT_ALLOWANCE) ?? hashGraph(value)) >> 1;
}

// The tables that take these hashes compare keys too, so kinds need not all start apart.
function startHash(kind: ContainerKind, size: number): number {
  return mix(kind.length, size);
}

// A sum, so that order does not matter.
function addUnordered(total: number, label: number, member: number): number {
  return (total + mix(label, member)) | 0;
}

function addMember(
  total: number,
  kind: ContainerKind,
  key: PropertyKey | undefined,
  member: number,
) {
  if (key !== undefined) return addUnordered(total, hashLeaf(key), member);
  return isUnordered(kind) ? addUnordered(total, 1, member) : mix(total, member);
}

/** Gives the same as `hashGraph` without any bookkeeping, or `undefined` when over the allowance. */
function hashDirectly(value: unknown, allowance: number): number | undefined {
  const kind = kindOf(value);
  if (kind === undefined) return hashLeaf(value);
  // Symbol keys are slow to list and rare, so only `equals` looks at them.
  const keys = kind === "Object" ? Object.keys(value as Fields) : undefined;
  const members = keys ?? membersOf(value, kind);
  const { length } = members;
  if (length > allowance) return undefined;
  const share = (allowance / (length + 1)) | 0;
  let total = startHash(kind, length);
  for (let index = 0; index < length; index++) {
    const member = keys ? (value as Fields)[keys[index]] : members[index];
    const memberHash = typeof member === "object" ? hashDirectly(member, share) : hashLeaf(member);
    if (memberHash === undefined) return undefined;
    total = addMember(total, kind, keys?.[index], memberHash);
  }
  return total;
}

function hashVertex({ kind, keys, members, children }: Vertex, hashes: Int32Array): number {
  let total = startHash(kind, members.length);
  for (let index = 0; index < members.length; index++) {
    const child = children[index];
    const memberHash = child ? hashes[child.index] : hashLeaf(members[index]);
    total = addMember(total, kind, keys?.[index], memberHash);
  }
  return total;
}

function hashGraph(root: unknown): number {
  const vertices = graphOf([root], Object.keys);
  const hashes = new Int32Array(vertices.length);
  const unhashedChildren = new Int32Array(vertices.length);
  for (const { parents } of vertices) {
    for (const { vertex } of parents) unhashedChildren[vertex.index]++;
  }
  const ready = vertices.filter(({ index }) => unhashedChildren[index] === 0);
  for (let next = ready.pop(); next !== undefined; next = ready.pop()) {
    hashes[next.index] = hashVertex(next, hashes);
    for (const { vertex } of next.parents) {
      if (--unhashedChildren[vertex.index] === 0) ready.push(vertex);
    }
  }
  const endless = vertices.filter(({ index }) => unhashedChildren[index] > 0);
  return endless.length === 0 ? hashes[0] : hashCycles(endless, hashes);
}

/**
 * Hashes the containers that lead to a cycle. It uses only what unrolling a cycle leaves alone:
 * which neighbourhoods occur, and the least depth of each.
 */
function hashCycles(endless: Vertex[], hashes: Int32Array): number {
  for (let round = 0; round < CYCLE_ROUNDS; round++) {
    const previous = hashes.slice();
    for (const vertex of endless) hashes[vertex.index] = hashVertex(vertex, previous);
  }
  const seen = new Set<number>();
  let total = 0;
  for (const { index, depth } of endless) {
    if (!seen.has(hashes[index])) total = addUnordered(total, depth, hashes[index]);
    seen.add(hashes[index]);
  }
  return total;
}
