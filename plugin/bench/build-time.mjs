// node plugin/bench/build-time.mjs [TURNS]: the time that the plugin adds to a build, and how that
// grows with a file's size. Build the plugin first.
import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "../../bench/measure.mjs";
import { table } from "../../bench/report.mjs";
import { installToolsOf } from "../../scripts/install-tools.mjs";
import { temporaryFolder } from "../../test/support/packed.mjs";

const turns = Number(process.argv[2] ?? 5);
const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = temporaryFolder();

const imports = 'import { from } from "iterwise/extensions";\n';
const shapes = [
  "filter((row) => row.price > limit).map((row) => row.price).sum()",
  'orderBy("price").take(limit).toArray()',
  "groupBy((row) => row.city).map(([city, group]) => [city, group.length]).toArray()",
  'dropWhile((row) => row.price < limit).maxBy("price")',
];
const query = (index) => `interface Row${index} { city: string; price: number }
export function query${index}(rows: Row${index}[], limit: number) {
  return from(rows).${shapes[index % shapes.length]};
}\n`;

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

function write(name, code) {
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}

function manyFiles(count) {
  for (const index of upTo(count)) write(`file${index}.ts`, imports + query(index));
  return write(
    "many.ts",
    upTo(count)
      .map((index) => `export * from "./file${index}.ts";`)
      .join("\n"),
  );
}

const oneFile = (count) => write(`one${count}.ts`, imports + upTo(count).map(query).join(""));

const builds = {
  esbuild: "build({ entryPoints: [entry], bundle: true, format: 'esm', write: false, plugins })",
  vite: "build({ configFile: false, logLevel: 'error', plugins, build: { lib: { entry, formats: ['es'] }, write: false } })",
};

/** The milliseconds of one build in a fresh process, with the loading of the plugin. */
function timeBuild(bundler, entry, hasPlugin) {
  const plugin = new URL(`../dist/${bundler}.js`, import.meta.url).href;
  const code = `import { build } from "${bundler}";
    const entry = ${JSON.stringify(entry)};
    const start = performance.now();
    const plugins = ${hasPlugin ? `[(await import("${plugin}")).default()]` : "[]"};
    await ${builds[bundler]};
    console.log(performance.now() - start);`;
  const options = { cwd: pathOf("../test/bundlers"), encoding: "utf8" };
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", code], options));
}

function row(bundler, label, entry, queries) {
  const times = upTo(turns).map(() => [false, true].map((has) => timeBuild(bundler, entry, has)));
  const [plain, compiled] = [0, 1].map((index) => median(times.map((turn) => turn[index])));
  const added = compiled - plain;
  const totals = [plain, compiled, added].map((time) => time.toFixed(0));
  return [`${bundler}, ${label}`, ...totals, (added / queries).toFixed(2)];
}

installToolsOf("plugin/test/bundlers");
mkdirSync(join(folder, "node_modules"));
symlinkSync(pathOf("../.."), join(folder, "node_modules/iterwise"), "junction");
const thousandFiles = manyFiles(1000);
console.log(
  table([
    ["Milliseconds", "Without the plugin", "With it", "Added", "Added by a query"],
    ...Object.keys(builds).map((bundler) => row(bundler, "1000 files", thousandFiles, 1000)),
    ...[1000, 4000, 16_000].map((count) =>
      row("esbuild", `${count} queries in a file`, oneFile(count), count),
    ),
  ]),
);
