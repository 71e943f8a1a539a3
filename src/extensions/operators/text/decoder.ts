// Turns chunks of bytes into text, wherever they were cut.

import { badValue } from "../../../shim/checks.js";

interface HostDecoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

declare const TextDecoder: new (label: string, options: { ignoreBOM: boolean }) => HostDecoder;

const byteOrderMarks: readonly [encoding: string, bytes: readonly number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const hasHostDecoder = (): boolean => typeof TextDecoder === "function";

/** It keeps a byte order mark, so that `LineSplitter` drops one from bytes and from strings alike. */
function hostDecoder(encoding: string): HostDecoder {
  if (hasHostDecoder()) return new TextDecoder(encoding, { ignoreBOM: true });
  throw new TypeError(
    "lines: this host has no TextDecoder, which is needed to read bytes. Give it strings, or set " +
      'globalThis.TextDecoder. Under jsdom, take that from "node:util"',
  );
}

export function requireEncoding(caller: string, encoding: unknown): string {
  if (typeof encoding !== "string") throw badValue(caller, "encoding must be a string", encoding);
  try {
    // A host that has no decoder can still split strings.
    if (hasHostDecoder()) hostDecoder(encoding);
    return encoding;
  } catch {
    const rule = 'encoding must be one that TextDecoder knows, such as "utf-16le" or "latin1"';
    throw badValue(caller, rule, encoding, RangeError);
  }
}

/** The bytes of a typed array, a DataView or a buffer, of any realm. */
export function bytesOf(chunk: unknown): Uint8Array | undefined {
  if (chunk instanceof Uint8Array) return chunk;
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  const isBuffer = Object.prototype.toString.call(chunk).endsWith("ArrayBuffer]");
  return isBuffer ? new Uint8Array(chunk as ArrayBuffer) : undefined;
}

const noBytes = /* @__PURE__ */ new Uint8Array(0);

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** How many bytes of UTF-8 come before a last character that is not whole. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 0;
    if (needed > back) return bytes.length - back;
    if (needed > 0 || byte < 0x80) break;
  }
  return bytes.length;
}

/** A byte order mark at the start wins over the encoding that it was given. */
export class Decoder {
  private readonly encoding: string;
  private decoder: HostDecoder | undefined = undefined;
  /** The bytes of what may yet turn out to be a mark, or of a character that was cut. */
  private leftover: Uint8Array = noBytes;

  constructor(encoding: string) {
    this.encoding = encoding;
  }

  decode(chunk: Uint8Array): string {
    const bytes = joined(this.leftover, chunk);
    const decoder = (this.decoder ??= this.decoderFor(bytes));
    const isUtf8 = decoder?.encoding === "utf-8";
    // Hosts decode whole UTF-8 several times as fast as a stream of it.
    const length = isUtf8 ? wholeLength(bytes) : decoder ? bytes.length : 0;
    // It is a copy, since the source may use its buffer again.
    this.leftover = length === bytes.length ? noBytes : new Uint8Array(bytes.subarray(length));
    const whole = length === bytes.length ? bytes : bytes.subarray(0, length);
    return decoder?.decode(whole, { stream: !isUtf8 }) ?? "";
  }

  /** The text of the bytes that it has held back. */
  flush(): string {
    const { leftover } = this;
    this.leftover = noBytes;
    if (leftover.length > 0) this.decoder ??= hostDecoder(this.encoding);
    return this.decoder?.decode(leftover) ?? "";
  }

  /** There is none while the first bytes are too few to tell whether they are a mark. */
  private decoderFor(start: Uint8Array): HostDecoder | undefined {
    const [encoding = this.encoding, mark = []] =
      byteOrderMarks.find(([, candidate]) =>
        candidate.every((byte, place) => place >= start.length || byte === start[place]),
      ) ?? [];
    return start.length >= mark.length ? hostDecoder(encoding) : undefined;
  }
}
