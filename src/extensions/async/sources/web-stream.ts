import { ignore } from "../../../shim/async/flow.js";
import { asyncIteratorKey } from "../../../shim/async/host-prototype.js";
import { closeAsyncIterator } from "../../../shim/async/stage.js";
import type { ReadableStreamLike } from "../../contract/async-types.js";
import { overridesIterator } from "./kinds.js";
import type { StreamReader } from "./stream.js";

interface WebStream extends Partial<AsyncIterable<unknown>> {
  readonly locked?: boolean;
  cancel?(reason: unknown): PromiseLike<void>;
  getReader(): {
    read(): unknown;
    cancel(reason: unknown): PromiseLike<void>;
    releaseLock(): void;
  };
}

/** Does what the standard iterator does, which keeps its reader out of reach and some hosts lack. */
function throughReader(stream: WebStream, isOwned: boolean): StreamReader {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    async close(progress, { reason }) {
      const cancelling = isOwned && progress !== "ended" ? reader.cancel(reason) : undefined;
      reader.releaseLock();
      await cancelling;
    },
  };
}

function throughOwnIterator(stream: WebStream, isOwned: boolean): StreamReader {
  let iterator: AsyncIterator<unknown> | undefined;
  const open = (): AsyncIterator<unknown> => (iterator ??= stream[asyncIteratorKey]!());
  return {
    next: () => open().next(),
    async close(progress, exit) {
      if (!isOwned || progress === "ended") return;
      if (progress === "idle") return closeAsyncIterator(open(), exit);
      if (iterator || stream.locked) closeAsyncIterator(open(), exit).catch(ignore);
      if (!stream.locked) await stream.cancel?.(exit.reason);
    },
  };
}

export function webStreamReader(
  source: ReadableStreamLike<unknown>,
  isOwned: boolean,
): StreamReader {
  const read = overridesIterator(source, "getReader") ? throughOwnIterator : throughReader;
  return read(source as WebStream, isOwned);
}
