/** How long a chunk should take: much longer than sending it, and much shorter than a whole query. */
const TARGET_WORK_MS = 40;
const LONGEST_WORK_MS = 50;
const SHORTEST_WORK_MS = 2;
/** How long reading a chunk, or cloning it, may hold up the calling thread. */
const BLOCKING_MS = 4;
const GROWTH = 8;
export const LARGEST_CHUNK = 2 ** 15;

/** The size of a run's next chunk: the `chunkSize` option, or else a size that fits the timings so far. */
export class ChunkSizer {
  size: number;
  /** How long to wait for a source to fill a chunk, before sending the values that are there. */
  readonly readMs: number;
  /** The time after which a worker hands back the rest of a chunk, to be shared out again. */
  readonly sliceMs: number;
  private readonly adapts: boolean;
  /** A chunk smaller than this would cost more to send than to work on. */
  private smallest: number;

  constructor(chunkSize: number | undefined) {
    this.adapts = chunkSize === undefined;
    this.size = this.smallest = chunkSize ?? 1;
    this.readMs = this.adapts ? BLOCKING_MS : Infinity;
    this.sliceMs = this.adapts ? LONGEST_WORK_MS : Infinity;
  }

  /** Learns from a chunk of `sent` values, of which the worker got through `used`. */
  record(sent: number, sendMs: number, used: number, workMs: number): void {
    if (!this.adapts) return;
    const fitting = Math.min((sent * BLOCKING_MS) / sendMs, (used * TARGET_WORK_MS) / workMs);
    const ceiling = Math.min(Math.max(this.size, used * GROWTH), LARGEST_CHUNK);
    this.size = Math.max(1, Math.min(Math.floor(fitting), ceiling));
    this.smallest = Math.ceil((used * SHORTEST_WORK_MS) / workMs);
  }

  /** The last `remaining` values go in ever smaller chunks, so that the threads finish together. */
  sizeFor(remaining: number, threads: number): number {
    return Math.min(this.size, Math.max(this.smallest, Math.ceil(remaining / (2 * threads))));
  }
}
