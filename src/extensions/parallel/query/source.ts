import { ignore } from "../../../shim/async/flow.js";
import { asyncIteratorKey } from "../../../shim/async/host-prototype.js";
import { Handle } from "../../async/sources/handle.js";
import { hasMethod, isIterableObject } from "../../async/sources/kinds.js";
import { Run } from "../../async/sources/run.js";
import { requireSource } from "../../async/sources/source.js";
import { from } from "../../generated/sync-query.js";
import { isTypedArray } from "../chunks.js";
import {
  AsyncChunkReader,
  type ChunkReader,
  SyncChunkReader,
  typedArrayReader,
} from "./readers.js";

/** Opens a source through `from` or the async engine, so that it closes and reruns as it does there. */
function openerOf(value: unknown): () => ChunkReader {
  if (isTypedArray(value)) return () => typedArrayReader(value);
  if (hasMethod(value, Symbol.iterator) && !hasMethod(value, asyncIteratorKey)) {
    const query = from(value as Iterable<unknown>);
    return () => new SyncChunkReader(query);
  }
  const source = requireSource("from", "source", value);
  return () => new AsyncChunkReader(new Handle(source, new Run()).stage);
}

/** For a source that is a function. It is called first, since a sync result is much faster to read. */
function openerOfMade(make: () => unknown): () => ChunkReader {
  let last: { made: unknown; open: () => ChunkReader } | undefined;
  return () => {
    const made = make();
    if (!last || last.made !== made) last = { made, open: openerOf(made) };
    return last.open();
  };
}

/** A checked source, which each run opens anew. */
export class ChunkSource {
  readonly open: () => ChunkReader;
  private readonly isFunction: boolean;

  constructor(source: unknown) {
    this.isFunction = typeof source === "function" && !isIterableObject(source);
    this.open = this.isFunction ? openerOfMade(source as () => unknown) : openerOf(source);
  }

  /** Closes a source that no run will read, such as an open stream. It never rejects. */
  async abandon(): Promise<void> {
    if (!this.isFunction) await this.open().close()?.catch(ignore);
  }
}
