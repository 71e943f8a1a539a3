// Exact equality for any two containers, by Hopcroft's partition refinement. Containers that look
// alike start in one block, and a block splits when its vertices lead to different blocks. Cycles
// need no guesses, and the members of a Set need no pairwise trials.
import { fieldKeys, isUnordered } from "./containers.js";
import { graphOf, type Vertex } from "./graph.js";

interface Block {
  readonly id: number;
  readonly vertices: Set<Vertex>;
  isQueued: boolean;
}

const CONTAINER = -1;

const ascending = (left: number, right: number): number => left - right;

/** Takes two containers that are not the same object. */
export function equalGraphs(left: unknown, right: unknown): boolean {
  const leafIds = new Map<unknown, number>();
  function idOf(leaf: unknown): number {
    if (!leafIds.has(leaf)) leafIds.set(leaf, leafIds.size);
    return leafIds.get(leaf) as number;
  }
  const vertices = graphOf([left, right], (fields) =>
    fieldKeys(fields).sort((first, second) => idOf(first) - idOf(second)),
  );

  const blockOf = Array.from<Block>({ length: vertices.length });
  const queue: Block[] = [];
  let blockCount = 0;

  function newBlock(group: Vertex[]): Block {
    const block = { id: blockCount++, vertices: new Set(group), isQueued: false };
    for (const { index } of group) blockOf[index] = block;
    return block;
  }

  function enqueue(block: Block): void {
    block.isQueued = true;
    queue.push(block);
  }

  function splitOff(group: Vertex[]): void {
    const rest = blockOf[group[0].index];
    if (group.length === rest.vertices.size) return;
    for (const vertex of group) rest.vertices.delete(vertex);
    const part = newBlock(group);
    // Once a whole block has been used, either half tells as much as both: take the cheaper.
    enqueue(rest.isQueued || group.length <= rest.vertices.size ? part : rest);
  }

  const alike = new Map<string, Vertex[]>();
  for (const vertex of vertices) append(alike, outlineOf(vertex, idOf), vertex);
  for (const group of alike.values()) enqueue(newBlock(group));

  while (blockOf[0] === blockOf[1]) {
    const splitter = queue.pop();
    if (splitter === undefined) return true;
    splitter.isQueued = false;
    const groups = new Map<string, Vertex[]>();
    for (const [parent, positions] of positionsLeadingTo(splitter)) {
      append(groups, `${blockOf[parent.index].id}:${positions.sort(ascending).join()}`, parent);
    }
    for (const group of groups.values()) splitOff(group);
  }
  return false;
}

/** Everything about a container but the content of the containers in it. */
function outlineOf(vertex: Vertex, idOf: (leaf: unknown) => number): string {
  const { kind, keys = [], members, children } = vertex;
  const ids = Array.from(members, (member, index) => (children[index] ? CONTAINER : idOf(member)));
  if (isUnordered(kind)) ids.sort(ascending);
  return `${kind}:${keys.map(idOf).join()}:${ids.join()}`;
}

/** Where each parent holds the block's vertices. In a Set or a Map only their number matters. */
function positionsLeadingTo(block: Block): Map<Vertex, number[]> {
  const positions = new Map<Vertex, number[]>();
  for (const { parents } of block.vertices) {
    for (const { vertex, position } of parents) {
      append(positions, vertex, isUnordered(vertex.kind) ? 0 : position);
    }
  }
  return positions;
}

function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [value]);
  else group.push(value);
}
