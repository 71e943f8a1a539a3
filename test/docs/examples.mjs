// Type-checks and runs code blocks as a user's programs, against the packed package.
import { isBuiltin } from "node:module";
import { assert } from "chai";
import { transformSync } from "esbuild";
import { Project } from "../hosts/support/project.mjs";
import { compilerApi, packageFolder, tscPath } from "../types/compilers.mjs";

const GLOBAL_TYPES = /^iterwise\/(auto|global|extensions\/auto)/;

// No lib here declares iterator helpers, so an example has only the ones that it imports.
const compilerOptions = {
  strict: true,
  noEmit: true,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  module: "nodenext",
  moduleDetection: "force",
  target: "es2023",
  lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"],
  types: ["node"],
};

export const toJavaScript = (code) => transformSync(code, { loader: "ts", target: "es2022" }).code;

/** Turns each top-level `expression; // => literal` into an assertion, on the same lines. */
export function withAssertions({ place, code }) {
  const ts = compilerApi();
  const { statements } = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  let result = code;
  for (const statement of statements.filter(ts.isExpressionStatement).reverse()) {
    const [comment, literal] = /^ *\/\/ *=>(.*)/.exec(code.slice(statement.end)) ?? [];
    if (comment === undefined) continue;
    const expression = statement.expression.getText();
    const label = JSON.stringify(`${place}: ${expression}`);
    const assertion = `;assertShown((${expression}), (${literal}), ${label});`;
    const rest = result.slice(statement.end + comment.length);
    result = result.slice(0, statement.getStart()) + assertion + rest;
  }
  const [unchecked] = /.*\/\/ *=>.*/.exec(result) ?? [];
  if (unchecked) throw new Error(`"// =>" must follow a top-level expression: ${unchecked}`);
  return result;
}

const AsyncFunction = (async () => {}).constructor;

/**
 * Runs a doc comment's example, with the `imports` that it lacks, in this process, as there are
 * hundreds. Fails unless a result is shown, and is right.
 */
export async function runInProcess({ place, code, imports }) {
  let results = 0;
  const scope = {
    assertShown(actual, shown, label) {
      results++;
      assert.deepEqual(actual, shown, label);
    },
  };
  for (const { entry, names } of imports) {
    const module = await import(entry);
    for (const name of names) scope[name] = module[name];
  }
  const body = toJavaScript(withAssertions({ place, code }));
  await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  assert.isAbove(results, 0, "results shown with // =>");
}

export class Examples {
  #project = new Project();
  /** By block: its file, and a key that blocks with the same global types share. */
  #programs = new Map();
  #errorsByGroup = new Map();

  constructor(blocks) {
    this.#project.link("@types/node", packageFolder("@types/node"));
    this.#project.write(
      "assert-shown.mjs",
      `import { assert, config } from ${JSON.stringify(import.meta.resolve("chai"))};
      config.truncateThreshold = 0;
      globalThis.assertShown = assert.deepEqual;`,
    );
    for (const [index, block] of blocks.entries()) {
      const { importedFiles } = compilerApi().preProcessFile(block.code, true, true);
      const imports = importedFiles.map(({ fileName }) => fileName);
      const format = /\brequire\(/.test(block.code) && !/^import /m.test(block.code) ? "c" : "m";
      const file = `example-${index}.${format}${block.language}`;
      const group = /\bdeclare (global|module)\b/.test(block.code)
        ? file
        : imports.filter((name) => GLOBAL_TYPES.test(name)).join();
      this.#project.write(file, block.code);
      this.#offerToOthers(block);
      this.#programs.set(block, { file, format, group });
      for (const name of imports) {
        if (!isBuiltin(name) && !/^(iterwise|\.)/.test(name)) this.#linkPackageOf(name);
      }
    }
  }

  /** Other blocks can import one that starts with its file's name, as in `// jobs.ts`. */
  #offerToOthers({ code }) {
    const [, name] = /^\/\/ ([\w-]+)\.ts\n/.exec(code) ?? [];
    if (name === undefined) return;
    this.#project.write(`${name}.ts`, code);
    this.#project.write(`run/${name}.js`, toJavaScript(code));
  }

  #linkPackageOf(specifier) {
    this.#project.link(/^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  }

  #compile(group) {
    const members = [...this.#programs.values()].filter((program) => program.group === group);
    const files = members.map(({ file }) => file);
    this.#project.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    const { status, stdout, stderr } = this.#project.spawn(tscPath("newest"), "--pretty", "false");
    const errors = stdout.split(/\n(?=\S)/).filter((error) => error.trim());
    if (status !== 0 && errors.length === 0) throw new Error(`tsc failed: ${stderr}`);
    return errors;
  }

  /** Throws the block's type errors, and any that belong to no block. */
  typeCheck(block) {
    const { file, group } = this.#programs.get(block);
    if (!this.#errorsByGroup.has(group)) this.#errorsByGroup.set(group, this.#compile(group));
    const errors = this.#errorsByGroup
      .get(group)
      .filter((error) => error.startsWith(file) || !error.startsWith("example-"));
    if (errors.length > 0) throw new Error(errors.join("\n").replaceAll(file, block.place));
  }

  /** Runs the block in a process of its own. Throws if it fails, or a shown value is wrong. */
  run(block) {
    const { file, format } = this.#programs.get(block);
    const code = toJavaScript(withAssertions(block));
    const program = this.#project.write(`run/${file}.${format}js`, code);
    this.#project.node("--import", "./assert-shown.mjs", program);
  }
}
