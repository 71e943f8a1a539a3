import { createReadStream, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { createGunzip, gzipSync } from "node:zlib";
import { expect } from "chai";
import fc from "fast-check";
import { fromAsync, lines } from "iterwise/extensions/async";
import {
  collect,
  errorOf,
  forbidUnhandledRejections,
  manual,
  trackedAsync,
  watch,
} from "./support/sources.mjs";

const linesOf = (chunks, options) => collect(lines(chunks, options));
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();

/** Each way to save a text, with the options that are needed to read it. */
const savings = {
  "a string": [(text) => text],
  "a string with a mark": [(text) => `\uFEFF${text}`],
  "UTF-8": [(text) => Buffer.from(text)],
  "UTF-8 with a mark": [(text) => Buffer.from(`\uFEFF${text}`)],
  "UTF-16LE with a mark": [(text) => utf16le(`\uFEFF${text}`)],
  "UTF-16BE with a mark": [(text) => utf16be(`\uFEFF${text}`)],
  "UTF-16LE": [utf16le, { encoding: "utf-16le" }],
  "UTF-16BE": [utf16be, { encoding: "utf-16be" }],
  "a mark that overrules the option": [
    (text) => Buffer.from(`\uFEFF${text}`),
    { encoding: "latin1" },
  ],
};

function cut(whole, places) {
  const bounds = [0, ...places, whole.length];
  return bounds.slice(1).map((end, index) => whole.slice(bounds[index], end));
}

function* everyCutting(whole) {
  const places = Array.from({ length: whole.length - 1 }, (_, index) => index + 1);
  for (let mask = 0; mask < 2 ** places.length; mask++) {
    yield cut(
      whole,
      places.filter((_, bit) => (mask >> bit) & 1),
    );
  }
}

describe("lines", () => {
  forbidUnhandledRejections();

  it("ends a line at LF, CRLF or CR, and adds none after a final break", async () => {
    const cases = {
      "": [],
      "\n": [""],
      "\r\n": [""],
      "\n\r": ["", ""],
      "a\r\r\nb": ["a", "", "b"],
      "a\n\n": ["a", ""],
      "\uFEFF": [],
      "\uFEFF\uFEFFa\n\uFEFFb": ["\uFEFFa", "\uFEFFb"],
      " a\u2028b\f\0\u0085\t\n": [" a\u2028b\f\0\u0085\t"],
    };
    for (const [text, expected] of Object.entries(cases)) {
      expect(await linesOf([text])).to.deep.equal(expected);
      expect(await linesOf([Buffer.from(text)])).to.deep.equal(expected);
    }
  });

  for (const [name, [save, options]] of Object.entries(savings)) {
    it(`reads ${name} under every way of cutting it`, async () => {
      for (const chunks of everyCutting(save("😀\r\n"))) {
        expect(await linesOf(chunks, options)).to.deep.equal(["😀"]);
      }
    });

    it(`gives for ${name}, with any breaks and cuts, what the clean text gives`, () => {
      // In UTF-16, the last two have the bytes of LF and CR.
      const unit = fc.constantFrom("a", " ", "é", "€", "😀", "\u0a0d", "\u0d0a");
      const line = fc.string({ unit, maxLength: 4 });
      const property = fc.asyncProperty(
        fc.array(line, { maxLength: 6 }),
        fc.constantFrom("\n", "\r\n", "\r"),
        fc.boolean(),
        fc.array(fc.nat(), { maxLength: 20, size: "max" }),
        async (expected, lineBreak, isBreakLeftOut, cuts) => {
          const text = expected.map((each) => each + lineBreak).join("");
          const whole = save(isBreakLeftOut && expected.at(-1) ? expected.join(lineBreak) : text);
          const places = cuts.map((place) => place % (whole.length + 1)).sort((a, b) => a - b);
          expect(await linesOf(cut(whole, places), options)).to.deep.equal(expected);
        },
      );
      return fc.assert(property, { seed: 1, numRuns: 100 });
    });
  }

  it("splits at a separator alone, wherever the chunks are cut", async () => {
    const texts = {
      "\0": "a\n\0\0é\0",
      "\r\n\r\n": "a\r\n\r\r\n\r\nb\r\n",
      aab: "aaabaabaa",
      "😀": "😁😀x",
    };
    for (const [separator, text] of Object.entries(texts)) {
      const expected = text.split(separator);
      if (expected.at(-1) === "") expected.pop();
      for (const chunks of [...everyCutting(text), ...everyCutting(Buffer.from(text))]) {
        expect(await linesOf(chunks, { separator })).to.deep.equal(expected);
      }
    }
  });

  it("splits strings on a host with no TextDecoder, and says what bytes would need", async () => {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, "TextDecoder");
    delete globalThis.TextDecoder;
    try {
      expect(await linesOf(["a\nb"])).to.deep.equal(["a", "b"]);
      const { message } = await errorOf(linesOf([Buffer.from("a\nb")]));
      expect(message).to.match(/^lines: this host has no TextDecoder.*"node:util"/);
    } finally {
      Object.defineProperty(globalThis, "TextDecoder", descriptor);
    }
  });

  it("reads other encodings, and replaces bytes that are not valid", async () => {
    const cases = [
      ["windows-1252", [0xff, 0x80, 0xe9, 10, 0x93], ["ÿ€é", "“"]],
      ["latin1", [0xef, 0xbb], ["ï»"]],
      ["shift_jis", [0x82, 0xa0, 13, 10, 0x95, 0x5c], ["あ", "表"]],
      ["utf-8", [0x61, 0xe9, 10, 0xe2, 0x82], ["a\uFFFD", "\uFFFD"]],
    ];
    for (const [encoding, bytes, expected] of cases) {
      for (const chunks of everyCutting(Uint8Array.from(bytes))) {
        expect(await linesOf(chunks, { encoding })).to.deep.equal(expected);
      }
    }
  });

  it("takes strings and every kind of bytes, side by side", async () => {
    const { buffer } = Uint8Array.from(Buffer.from("abc\r"));
    const foreign = runInNewContext("Uint8Array.of(10, 100).buffer");
    const chunks = [new DataView(buffer, 1, 1), "-", buffer, foreign];
    expect(await linesOf(chunks)).to.deep.equal(["b-abc", "d"]);
  });

  it("reads a source that fills one buffer again and again", async () => {
    function* refilled(bytes, buffer = new Uint8Array(1)) {
      for (const byte of bytes) yield buffer.fill(byte);
    }
    expect(await linesOf(refilled(Buffer.from("\uFEFF€\né")))).to.deep.equal(["€", "é"]);
  });

  it("reads a file, a gzipped stream and the body of a Response", async () => {
    const file = new URL(import.meta.url);
    const bytes = readFileSync(file);
    const sources = [
      createReadStream(file, { highWaterMark: 100 }),
      createReadStream(file, "utf8"),
      Readable.from([gzipSync(bytes)]).pipe(createGunzip()),
      new Response(bytes).body,
    ];
    const expected = String(bytes).trimEnd().split(/\r?\n/);
    for (const source of sources) expect(await linesOf(source)).to.deep.equal(expected);
  });

  it("gives a line at its CR, without waiting for what follows", async () => {
    const source = manual();
    const first = watch(lines(source).next());
    await source.give("a\r");
    expect(first.value).to.deep.equal({ value: "a", done: false });
  });

  /** The lines, and then the error as text. */
  const outcomes = (source, options) =>
    fromAsync(source)
      .lines(options)
      .catchError((error) => [String(error)])
      .toArray();

  it("refuses a longer line than maxLength by its number, after those before it", async () => {
    for (const chunks of everyCutting("ab\r\n\nabc\n")) {
      const source = trackedAsync(chunks);
      expect(await outcomes(source, { maxLength: 2 })).to.deep.equal([
        "ab",
        "",
        "RangeError: lines: line 3 is longer than maxLength, which is 2",
      ]);
      expect(source.closes).to.equal(1);
    }
  });

  it("refuses a line that never ends at 2 ** 26 characters", async () => {
    const chunk = "x".repeat(2 ** 20);
    const source = trackedAsync(Array(100).fill(chunk));
    expect(await errorOf(linesOf(source))).to.be.an.instanceOf(RangeError);
    expect(source.pulls).to.equal(2 ** 6 + 1);
  });

  it("gives no part of a line when the source fails", async () => {
    const source = trackedAsync(["a\nb"], { failure: "broken" });
    expect(await outcomes(source)).to.deep.equal(["a", "broken"]);
  });

  it("refuses a value that is no text by its index, and closes the source", async () => {
    const source = trackedAsync(["a\n", 5, "b"]);
    const [line, error] = await outcomes(source);
    expect([line, source.closes]).to.deep.equal(["a", 1]);
    expect(error).to.include("TypeError: lines: the value at index 1 must be a string or bytes");
  });
});
