import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { type ParserOptions, parseSync, type Program } from "oxc-parser";

type Language = NonNullable<ParserOptions["lang"]>;

/** A name tells only the likeliest language: a bundler can be told to read `.js` as TypeScript. */
function languagesOf(name: string): Language[] {
  if (/\.[cm]?ts$/.test(name)) return ["ts", "tsx"];
  return name.endsWith(".tsx") ? ["tsx"] : ["jsx", "tsx", "ts"];
}

/** Less text than this cannot nest deeply enough to crash the parser, and still run. */
const LEAST_RISKY_LENGTH = 32_000;
const WINDOWS_STACK_OVERFLOW = 0xc0_00_00_fd;

const trial = `
  const { parseSync } = await import(process.argv[1]);
  const { readFileSync } = await import("node:fs");
  parseSync("trial", readFileSync(0, "utf8"), JSON.parse(process.argv[2]));`;

/**
 * The parser is native code that recurses, so generated code with many thousands of levels ends the
 * whole process, and nothing can catch that. A long file is tried in another process first.
 */
function crashesParser(code: string, options: ParserOptions): boolean {
  if (code.length < LEAST_RISKY_LENGTH) return false;
  const parser = pathToFileURL(createRequire(import.meta.url).resolve("oxc-parser")).href;
  const { signal, status } = spawnSync(
    process.execPath,
    ["--input-type=module", "--eval", trial, parser, JSON.stringify(options)],
    { input: code, stdio: ["pipe", "ignore", "ignore"] },
  );
  return signal !== null || status === WINDOWS_STACK_OVERFLOW;
}

/** Parses a module, or throws the first error that its likeliest language gives. */
export function parse(code: string, name: string): Program {
  const sourceType = /\.c[jt]s$/.test(name) ? "commonjs" : "unambiguous";
  let firstMessage: string | undefined;
  for (const lang of languagesOf(name)) {
    const options: ParserOptions = { lang, sourceType, preserveParens: true };
    if (crashesParser(code, options)) throw new RangeError("it is nested too deeply to parse");
    const result = parseSync(name, code, options);
    const error = result.errors.find(({ severity }) => (severity as string) === "Error");
    if (error === undefined) return result.program;
    firstMessage ??= error.message;
  }
  throw new SyntaxError(firstMessage);
}
