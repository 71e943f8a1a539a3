// Runs the import job on a sample, against an API that fails at random and lacks a few products.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { from, range } from "iterwise/extensions";
import { runProgram, startServer } from "../demo-server.mjs";

const api = await startServer((request, response) => {
  const id = Number(request.url.split("=")[1]);
  const luck = Math.random();
  if (id % 250 === 0) response.writeHead(404).end();
  else if (luck < 0.01) response.writeHead(429, { "Retry-After": "1" }).end();
  else if (luck < 0.05) response.writeHead(503).end();
  else if (luck < 0.07) response.destroy();
  else response.end(JSON.stringify({ price: id / 4 }));
});

const folder = mkdtempSync(join(tmpdir(), "import-job-"));
const [file, database] = [join(folder, "products.jsonl.gz"), join(folder, "products.db")];
const lines = from(range(1, 1001)).map((id) => JSON.stringify({ id, name: `Product ${id}` }));
writeFileSync(file, gzipSync(lines.join("\n")));

await runProgram(new URL("import-job.mjs", import.meta.url), file, api.url, database);
api.stop();
console.log(`The database is ${database}`);
