import { kindOf, membersOf, type Fields, type ContainerKind } from "./containers.js";

/** One container, however many paths lead to it. */
export interface Vertex {
  readonly index: number;
  readonly kind: ContainerKind;
  /** The length of the shortest path from a root. */
  readonly depth: number;
  /** A plain object's keys, one for each member. */
  readonly keys: PropertyKey[] | undefined;
  readonly members: ArrayLike<unknown>;
  /** The vertex of each member that is a container, by its position. */
  readonly children: (Vertex | undefined)[];
  readonly parents: { readonly vertex: Vertex; readonly position: number }[];
}

/** The containers that the roots lead to, breadth first, starting with the roots. */
export function graphOf(roots: unknown[], keysOf: (fields: Fields) => PropertyKey[]): Vertex[] {
  const vertices: Vertex[] = [];
  const known = new Map<unknown, Vertex>();

  function vertexOf(value: unknown, depth: number): Vertex | undefined {
    const kind = kindOf(value);
    if (kind === undefined) return undefined;
    let vertex = known.get(value);
    if (vertex === undefined) {
      const keys = kind === "Object" ? keysOf(value as Fields) : undefined;
      const members = keys ? keys.map((key) => (value as Fields)[key]) : membersOf(value, kind);
      vertex = { index: vertices.length, kind, depth, keys, members, children: [], parents: [] };
      known.set(value, vertex);
      vertices.push(vertex);
    }
    return vertex;
  }

  for (const root of roots) vertexOf(root, 0);
  for (let index = 0; index < vertices.length; index++) {
    const vertex = vertices[index];
    for (let position = 0; position < vertex.members.length; position++) {
      const child = vertexOf(vertex.members[position], vertex.depth + 1);
      if (child === undefined) continue;
      vertex.children[position] = child;
      child.parents.push({ vertex, position });
    }
  }
  return vertices;
}
