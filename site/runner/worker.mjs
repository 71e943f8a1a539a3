// Runs one example against the built package, and posts what it prints.
import { prepare, SHOW } from "./prepare.mjs";
import { print } from "./print.mjs";

// A loop that prints without end must not flood the page.
const MOST_MESSAGES = 200;
const MOST_CHARACTERS = 5000;

let messages = 0;
let errors = 0;

function post(kind, text, line) {
  // The first error is shown even after a flood.
  const isFirstError = kind === "error" && ++errors === 1;
  if (isFirstError || ++messages <= MOST_MESSAGES) {
    const cut = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
    postMessage({ kind, line, text: cut });
  } else if (messages === MOST_MESSAGES + 1) {
    postMessage({ kind: "log", text: "The rest of the output is left out." });
  }
}

const postError = (error) => post("error", print(error));

// Not `debug`: the dev server loads its client into this worker, which reports its connection there.
for (const method of ["dir", "error", "info", "log", "table", "warn"]) {
  console[method] = (...values) =>
    post(
      "log",
      values.map((value) => (typeof value === "string" ? value : print(value))).join(" "),
    );
}

console.assert = (holds, ...values) => holds || console.error("Assertion failed", ...values);

const startTimes = new Map();
console.time = (label = "default") => startTimes.set(label, performance.now());
console.timeEnd = (label = "default") =>
  console.log(`${label}: ${(performance.now() - startTimes.get(label)).toFixed(1)} ms`);

globalThis[SHOW] = (line, value, { unlessUndefined } = {}) => {
  if (value !== undefined || !unlessUndefined) post("value", print(value), line);
};

addEventListener("unhandledrejection", ({ reason }) => postError(reason));

/** Finds an entry as Node does, by the package's `exports`. */
function entryUrl(specifier, { name, exports }, packageUrl) {
  const subpath = `${specifier}/`.startsWith(`${name}/`) && `.${specifier.slice(name.length)}`;
  const file = exports[subpath]?.import?.default;
  if (file) return new URL(file, packageUrl).href;
  throw new Error(
    `Cannot import "${specifier}": an example can import only the entries of ${name}`,
  );
}

async function run({ code, packageUrl }) {
  const manifest = await (await fetch(new URL("package.json", packageUrl))).json();
  const { text, urls } = prepare(code, (specifier) => entryUrl(specifier, manifest, packageUrl));
  for (const url of urls) await import(/* @vite-ignore */ url);
  postMessage({ kind: "start" });
  const module = URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  await import(/* @vite-ignore */ module);
}

async function onExample({ data }) {
  await run(data).catch(postError);
  postMessage({ kind: "end" });
}

addEventListener("message", onExample, { once: true });
