// npm run test:262 -- [--build bundle|minified|script|none] [--force] [--only TEXT]
//                     [--host-path PATH] [--host-type TYPE] [--host-args ARGS] [--optional]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { findTest262, missingNotice, testFolders } from "./checkout.mjs";
import { expectedFailures } from "./expected-failures.mjs";

const { values: options } = parseArgs({
  options: {
    build: { type: "string", default: "bundle" },
    force: { type: "boolean", default: false },
    only: { type: "string", default: "" },
    "host-path": { type: "string", default: process.execPath },
    "host-type": { type: "string", default: "node" },
    "host-args": { type: "string" },
    optional: { type: "boolean", default: false },
  },
});
const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Tests are scripts, so the built package goes in as a user's esbuild would bundle it. */
function bundle(minify) {
  const contents = options.force
    ? 'import { installIntoGlobal } from "iterwise"; installIntoGlobal({ force: true });'
    : 'import "iterwise/auto";';
  const stdin = { contents, resolveDir: fromRoot("") };
  return buildSync({ stdin, bundle: true, format: "iife", minify, tsconfigRaw: "{}", write: false })
    .outputFiles[0].text;
}

const builds = {
  bundle: () => bundle(false),
  minified: () => bundle(true),
  script: () => readFileSync(fromRoot("dist/iterwise.min.js"), "utf8"),
  none: () => "",
};

const withSlashes = (path) => path.replaceAll("\\", "/");

/** For each file, its failures: none if it passed in every mode that it runs in. */
function runHarness(test262, scratch) {
  const polyfill = join(scratch, "polyfill.js");
  writeFileSync(polyfill, builds[options.build]());
  const files = testFolders
    .flatMap((folder) =>
      readdirSync(join(test262, folder), { recursive: true, encoding: "utf8" }).map((file) =>
        withSlashes(`${folder}/${file}`),
      ),
    )
    .filter((file) => file.endsWith(".js") && file.includes(options.only));
  const args = [
    fromRoot("node_modules/test262-harness/bin/run.js"),
    `--preprocessor=${fileURLToPath(new URL("add-polyfill.cjs", import.meta.url))}`,
    `--host-type=${options["host-type"]}`,
    `--host-path=${options["host-path"]}`,
    ...(options["host-args"] ? [`--host-args=${options["host-args"]}`] : []),
    `--threads=${availableParallelism()}`,
    `--temp-dir=${scratch}`,
    "--test262-dir=.",
    "--timeout=60000",
    "--reporter=json",
    "--reporter-keys=file,scenario,result",
    ...(options.only ? files : testFolders.map((folder) => `${folder}/**/*.js`)),
  ];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: test262,
    env: { ...process.env, ITERWISE_POLYFILL: polyfill },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const runs = JSON.parse(stdout);
  return files.map((file) => {
    const own = runs.filter((run) => withSlashes(run.file) === file);
    const failures = own
      .filter((run) => !run.result.pass)
      .map((run) => `${run.scenario}: ${run.result.message}`);
    return { file, failures: own.length === 0 ? ["it did not run"] : failures };
  });
}

function summarise(results) {
  let passed = 0;
  let surprises = 0;
  for (const { file, failures } of results) {
    const reason = expectedFailures[file];
    if (failures.length === 0) passed++;
    if (failures.length > 0 && reason) {
      console.log(`expected failure: ${file}\n  ${reason}`);
    } else if (failures.length > 0) {
      console.log(`FAIL ${file}\n  ${failures[0]}`);
      surprises++;
    } else if (reason && !hasNativeHelpers()) {
      console.log(`FAIL ${file}\n  It passes, but is listed as an expected failure.`);
      surprises++;
      passed--;
    }
  }
  console.log(`test262 (${options.build}): ${passed} of ${results.length} files pass`);
  console.log(`${passed} passed, ${surprises} failed`);
  return surprises === 0 && passed > 0;
}

/** An engine's own helpers work across realms, so there the listed files may pass. */
function hasNativeHelpers() {
  const probe = ["--print", "typeof Iterator"];
  return spawnSync(options["host-path"], probe, { encoding: "utf8" }).stdout.trim() !== "undefined";
}

if (!(options.build in builds))
  throw new Error(`--build must be one of ${Object.keys(builds).join(", ")}`);
const test262 = findTest262();
if (test262 === undefined) {
  console.log(missingNotice);
  process.exit(options.optional ? 0 : 1);
}
const scratch = mkdtempSync(join(tmpdir(), "iterwise-test262-"));
try {
  process.exitCode = summarise(runHarness(test262, scratch)) ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}
