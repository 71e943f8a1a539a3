// QuickJS, compiled to WebAssembly. It loads the package's ESM files one by one.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { MODES } from "../project.mjs";
import { TIMEOUT } from "./command.mjs";

function runInNewRuntime(quickjs, project, mode) {
  const read = (file) => readFileSync(join(project.folder, file), "utf8");
  const runtime = quickjs.newRuntime();
  const deadline = Date.now() + TIMEOUT;
  runtime.setInterruptHandler(() => Date.now() > deadline);
  runtime.setModuleLoader(read, (importer, name) => posix.resolve(posix.dirname(importer), name));
  const context = runtime.newContext();
  const evaluate = (code) =>
    context
      .unwrapResult(context.evalCode(code, "/main.js", { type: "global" }))
      .consume(context.dump);

  evaluate(read("suites.js"));
  const loaders = project.loaders((_, file) => `import("${file}")`);
  evaluate(`let outcome; void runMode("${mode}", ${loaders}).then((json) => (outcome = json));`);
  context.unwrapResult(runtime.executePendingJobs());
  return JSON.parse(evaluate("outcome") ?? '{ "crash": "a test never settled" }');
}

export async function runQuickJs(project) {
  const { newQuickJSWASMModule } = await import("quickjs-emscripten");
  const runs = [];
  for (const mode of MODES) {
    try {
      // A module for each run, so that the garbage collector frees all of its memory.
      runs.push({
        way: "ESM",
        mode,
        ...runInNewRuntime(await newQuickJSWASMModule(), project, mode),
      });
    } catch (error) {
      runs.push({ way: "ESM", mode, crash: String(error) });
    }
  }
  return runs;
}
