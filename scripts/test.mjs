// npm test -- [GROUP...]. Each group has a process of its own, since some change the globals.
import { tally } from "./tally.mjs";

const mocha = (files) =>
  `node node_modules/mocha/bin/mocha.js --reporter dot --ignore "**/node_modules/**" "${files}"`;
const folder = (name) => mocha(`test/${name}/**/*.test.mjs`);

const groups = {
  unit: folder("unit"),
  pure: mocha("test/conformance/pure.test.mjs"),
  auto: mocha("test/conformance/installed.test.mjs"),
  installed: folder("installed"),
  api: folder("api"),
  package: folder("package"),
  types: folder("types"),
  hosts: folder("hosts"),
  docs: folder("docs"),
  compat: folder("engines"),
  test262: "node test/conformance/test262/run.mjs --optional",
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
const unknown = names.find((name) => !(name in groups));
if (unknown)
  throw new Error(`There is no group "${unknown}". Choose from: ${Object.keys(groups).join(", ")}`);
await tally(Object.fromEntries(names.map((name) => [name, groups[name]])));
