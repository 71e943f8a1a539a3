import { DONE } from "../../../shim/done.js";
import { close, type Finished, type Next, produce, type Reader } from "../../sync/reader.js";

/** A source with several readers. If it throws, each reader that gets that far has the error. */
export class SharedSource {
  private readonly caller: string;
  private readonly source: Reader;
  private failure: { error: unknown } | undefined;
  private isPulling = false;
  private openReaders = 0;

  constructor(caller: string, source: Reader) {
    this.caller = caller;
    this.source = source;
  }

  /** The next value that no reader has had, or `DONE`. */
  pull(): unknown {
    if (this.failure) throw this.failure.error;
    if (this.isPulling) throw new TypeError(`${this.caller}: the source is already running`);
    if (this.source.ended) return DONE;
    this.isPulling = true;
    try {
      return this.source.pull();
    } catch (error) {
      this.failure = { error };
      throw error;
    } finally {
      this.isPulling = false;
    }
  }

  /** A reader that keeps the source open. The last of them to finish closes it. */
  addReader(next: Next, onFinish?: () => void): Reader {
    this.openReaders++;
    return produce(next, () => {
      onFinish?.();
      return --this.openReaders === 0 ? [this.source] : this.ifFailed();
    });
  }

  /** What a reader that finishes has to close, however many others are open. */
  ifFailed(): Finished {
    return this.failure && [this.source];
  }

  /** Closes the source before its end. Later pulls throw, as its values are incomplete. */
  dispose(): void {
    if (this.source.ended) return;
    this.failure = { error: new TypeError(`${this.caller}: disposed before the source ended`) };
    close(this.source);
  }
}
