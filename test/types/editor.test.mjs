// Asks TypeScript's language server what an editor would, about the packed package.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "chai";
import { syncOperators, twins } from "../../scripts/generate/operators.mjs";
import { installPacked, temporaryFolder } from "../support/packed.mjs";
import { packageFolder } from "./compilers.mjs";

const PROGRAM = `import "iterwise/extensions/auto";
import { Iterator } from "iterwise";
import { Deque } from "iterwise/collections";
import { from, fromAsync, takeWhile } from "iterwise/extensions";
import * as twins from "iterwise/extensions/async";
takeWhile([1], Boolean);
from([1]).takeWhile(Boolean);
[1].values().takeWhile(Boolean);
twins.takeWhile([1], Boolean);
fromAsync([1]).takeWhile(Boolean);
[1].values().toAsync().takeWhile(Boolean);
new Deque([1]).pop();
Iterator.from([1]).drop(1);`.split("\n");

function startServer() {
  const script = join(packageFolder("typescript-6.0"), "lib/tsserver.js");
  const server = spawn(process.execPath, [script, "--disableAutomaticTypingAcquisition"]);
  const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  let seq = 0;
  async function ask(command, parameters) {
    const request = { seq: ++seq, type: "request", command, arguments: parameters };
    server.stdin.write(`${JSON.stringify(request)}\n`);
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error("The language server has stopped");
      const response = value.startsWith("{") ? JSON.parse(value) : {};
      if (response.request_seq !== seq) continue;
      if (response.success) return response.body;
      throw new Error(response.message);
    }
  }
  return { ask, stop: () => server.kill() };
}

for (const name of ["main.mts", "main.cts"]) {
  describe(`an editor, in ${name}`, () => {
    let server, installed, file;

    before(async () => {
      const project = temporaryFolder();
      installed = installPacked(project);
      file = join(project, name);
      writeFileSync(file, PROGRAM.join("\n"));
      const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [] };
      writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
      server = startServer();
      await server.ask("updateOpen", { openFiles: [{ file }] });
    });
    after(() => server.stop());

    /** The place of a word, in the line that starts so. */
    function placeOf(start, word) {
      const index = PROGRAM.findIndex((line) => line.startsWith(start));
      return { file, line: index + 1, offset: PROGRAM[index].indexOf(word) + 1 };
    }

    const definitions = [
      ["takeWhile(", "takeWhile", "src/extensions/operators/slicing/sync.ts", "predicate"],
      ["from(", "from", "src/extensions/", "from"],
      ["from(", "takeWhile", "src/extensions/generated/", "takeWhile"],
      ["new Deque", "pop", "src/extensions/collections/deque.ts", "pop("],
      ["Iterator.from", "drop", "src/shim/", "drop("],
    ];
    for (const [start, word, path, text] of definitions) {
      it(`goes from ${word} to its definition in ${path}`, async () => {
        const found = (await server.ask("definition", placeOf(start, word))).at(-1);
        expect(relative(installed, found.file).replaceAll("\\", "/")).to.include(path);
        expect(readFileSync(found.file, "utf8").split("\n")[found.start.line - 1]).to.include(text);
      });
    }

    const hovers = [
      ...["takeWhile(", "from(", "[1].values().takeWhile"].map((start) => ({
        start,
        operators: syncOperators,
      })),
      ...["twins.", "fromAsync(", "[1].values().toAsync"].map((start) => ({
        start,
        operators: twins,
      })),
    ];
    for (const { start, operators } of hovers) {
      it(`shows the summary and the example of takeWhile in ${start}`, async () => {
        const { summary, example } = operators.find(({ name }) => name === "takeWhile");
        const { documentation, tags } = await server.ask("quickinfo", placeOf(start, "takeWhile"));
        expect(documentation.replaceAll(/\s+/g, " ")).to.include(summary);
        expect(tags).to.deep.include({ name: "example", text: example });
      });
    }
  });
}
