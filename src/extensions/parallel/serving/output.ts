// What a Node worker prints goes through its parent, a batch at a time, and what has not gone yet is
// lost when the worker or the process ends. So a result waits for what its jobs have printed.

import { ignore } from "../../../shim/async/flow.js";
import { host, type OutputName } from "../host.js";

/** The worker's `stdout` and `stderr`. */
export class Outputs {
  private withReaders: readonly OutputName[] = [];
  private stopWaiting: () => void = ignore;

  /** Takes the pool's word on which outputs have a reader. */
  setReaders(names: readonly OutputName[]): void {
    this.withReaders = names;
    this.stopWaiting();
  }

  /** Settles once the parent has all that was printed so far. */
  async flush(): Promise<void> {
    for (const name of this.withReaders) {
      if (host.process![name].writableLength === 0) continue;
      // The parent asks for one batch ahead, so only the second write proves that the first arrived.
      await this.writeNothing(name);
      await this.writeNothing(name);
    }
  }

  /** Settles once the parent asks for more, or has stopped reading. */
  private writeNothing(name: OutputName): Promise<void> {
    const output = host.process![name];
    return new Promise((resolve) => {
      if (!output.writable || !this.withReaders.includes(name)) return resolve();
      this.stopWaiting = () => {
        if (!this.withReaders.includes(name)) resolve();
      };
      output.write("", () => resolve());
    });
  }
}
