// A copy of the sync entry whose JIT compiles every row, however short. No entry offers that, so the
// copy is bundled from the sources.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const contents = `
  import { LoopCompiler } from "./compiling/jit/compiler.js";
  import { useCompiler } from "./sync/row.js";
  export * from "./sync.js";

  const compiler = new LoopCompiler({ warmUp: 0, minAhead: 0, hot: 0 });
  export const jit = {
    /** How many values a row reads in the ordinary loop first. */
    warmUp: 0,
    /** How often a compiled loop has been run. */
    runs: 0,
    loopFor(row, frame) {
      const loop = compiler.loopFor(row, frame);
      if (loop) jit.runs++;
      return loop;
    },
  };
  useCompiler(jit);`;

const resolveDir = fileURLToPath(new URL("../../../src/extensions", import.meta.url));
const [{ text }] = buildSync({
  stdin: { contents, resolveDir },
  bundle: true,
  format: "esm",
  target: "es2022",
  write: false,
}).outputFiles;

export const forced = await import(`data:text/javascript,${encodeURIComponent(text)}`);
