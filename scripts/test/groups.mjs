// The groups of tests. Each command has a process of its own, since some change the globals, and
// none writes inside the repository, so any two can run at once. The slowest come first.
import { readdirSync } from "node:fs";

const testFolder = new URL("../../test/", import.meta.url);
const quoted = (files) => files.map((file) => `"${file}"`).join(" ");

const runMocha = (options, files) =>
  `node node_modules/mocha/bin/mocha.js --reporter dot --fail-zero ${options} ${quoted(files)}`;
const quickly = (...files) => runMocha('--ignore "**/*.long.test.mjs"', files);
// A time limit is there to catch a hang, so it is far above what a busy machine needs.
const mocha = (...files) => runMocha('--timeout 20m --ignore "**/node_modules/**"', files);
const folder = (name) => mocha(`test/${name}/**/*.test.mjs`);

const unitFolders = readdirSync(new URL("unit", testFolder));
const quickFolders = [
  ...unitFolders.map((name) => `unit/${name}`),
  "streams",
  "parallel",
  "conformance",
  "installed",
  "engines",
];

/** The quick groups leave these files to the group `long`. A slow group runs its own. */
const longFiles = quickFolders.flatMap((name) =>
  readdirSync(new URL(name, testFolder))
    .filter((file) => file.endsWith(".long.test.mjs"))
    .map((file) => `${name}/${file}`),
);

export const engineCommand = (family) => `node test/engines/run.mjs ${family}`;
const engineFamilies = ["node", "bun", "deno", "quickjs", "hermes", "chromium", "firefox"];

const onRuntime = (engine, files) => `node test/runtimes/run.mjs ${engine} ${quoted(files)}`;
const parallelFiles = ["test/parallel/*.test.mjs"];
const streamFiles = ["test/streams/*.test.mjs", "test/unit/async-extensions/late-runs.test.mjs"];
const otherNodes = ["18", "20", "22", "24", "26"]
  .filter((major) => !process.versions.node.startsWith(`${major}.`))
  .map((major) => `node-${major}`);

const each = (names, commandOf) => Object.fromEntries(names.map((name) => [name, commandOf(name)]));

/** These need only the root install. A group has a command, or several by name. */
export const quickGroups = {
  unit: each(unitFolders, (name) => quickly(`test/unit/${name}/*.test.mjs`)),
  streams: quickly("test/streams/*.test.mjs"),
  parallel: quickly("test/parallel/*.test.mjs"),
  pure: quickly("test/conformance/pure.test.mjs"),
  auto: quickly("test/conformance/installed.test.mjs"),
  installed: quickly("test/installed/*.test.mjs"),
  compat: quickly("test/engines/*.test.mjs"),
  size: "node scripts/size.mjs",
};

export const slowGroups = {
  types: folder("types"),
  hosts: mocha("test/{hosts,streams/hosts,parallel/hosts}/**/*.test.mjs"),
  engines: each(engineFamilies, engineCommand),
  test262: "node test/conformance/test262/run.mjs --optional",
  docs: folder("docs"),
  site: folder("site"),
  runners: folder("runners"),
  runtimes: {
    ...each(otherNodes, (node) => onRuntime(node, [...streamFiles, ...parallelFiles])),
    bun: onRuntime("bun-latest", parallelFiles),
  },
  programs: folder("programs"),
  long: each(longFiles, (file) => mocha(`test/${file}`)),
  plugin: mocha("plugin/test/**/*.test.mjs"),
  package: folder("package"),
  build: folder("build"),
  api: folder("api"),
};

/** The folders, each with a package.json, that are installed before a group runs. */
export const toolsOf = {
  types: ["test/types"],
  hosts: ["test/hosts", "test/types"],
  engines: ["test/engines"],
  docs: ["test/hosts", "test/types", "test/docs/originals"],
  site: ["test/hosts", "site", "plugin"],
  runtimes: ["test/engines", "test/runtimes"],
  plugin: ["plugin", "plugin/test/bundlers", "test/hosts"],
  runners: ["test/runners", "test/engines", "test/types"],
  api: ["test/types"],
  programs: ["account-feed", "csv-totals", "import-job", "sse-proxy"].map(
    (name) => `examples/${name}`,
  ),
};
