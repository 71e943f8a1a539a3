// Compiles users' programs against the packed tarball: strict, without skipLibCheck, and with
// declarations emitted. A new file under programs/ is found by its folder and name:
//
//   pure/        entries that declare no global; compiled together, also by TypeScript 5.4
//   alone/       each compiled by itself, with the least `lib`, to show what one entry declares
//   everywhere/  import no entry; compiled along with every folder but alone/
//   any other    compiled together, so a folder's programs share their global types
//
// A name such as `x.dom.ts`, `x.node.ts`, `x.esnext.ts` or `x.es2020.ts` keeps a program to the
// set-ups that have that. Programs are also compiled as CommonJS, so they have no top-level `await`,
// and as .mts files, where an arrow function cannot start with a bare `<T>`.
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { installPacked, temporaryFolder } from "../support/packed.mjs";
import { packageFolder, tscPath } from "./compilers.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));

// 5.6, 6.0 and the newest each meet both libs, both resolutions, and DOM and Node both ways.
const setUps = [
  { version: "5.4", resolution: "nodenext", has: ["es2020"], only: "pure" },
  { version: "5.4", resolution: "bundler", has: ["esnext"], only: "pure" },
  { version: "5.6", resolution: "nodenext", has: ["es2020"], alone: true },
  { version: "5.6", resolution: "bundler", has: ["esnext", "dom", "node"] },
  { version: "5.9", resolution: "node10", has: ["es2020"] },
  { version: "6.0", resolution: "nodenext", has: ["esnext", "dom"] },
  { version: "6.0", resolution: "bundler", has: ["es2020", "node"] },
  { version: "7.0", resolution: "bundler", has: ["esnext"] },
  { version: "newest", resolution: "bundler", has: ["es2020"], alone: true },
  { version: "newest", resolution: "nodenext", has: ["es2020", "dom", "node"] },
  { version: "newest", resolution: "nodenext", has: ["esnext", "node"] },
  { version: "newest", resolution: "bundler", has: ["esnext", "dom"] },
];

const resolutions = {
  nodenext: { module: "nodenext", extensions: [".mts", ".cts"] },
  bundler: { module: "esnext", extensions: [".ts"] },
  node10: { module: "commonjs", extensions: [".ts"] },
};

const libs = {
  es2020: ["es2020"],
  esnext: ["esnext"],
  dom: ["dom", "dom.iterable", "dom.asynciterable"],
  node: [],
};

function programsIn(folder, { has }) {
  const needs = (name) => name.split(".").slice(1, -1);
  return readdirSync(join(here, "programs", folder))
    .filter((name) => needs(name).every((need) => has.includes(need)))
    .map((name) => `programs/${folder}/${name}`);
}

/** The compiler runs of a set-up, each as a title and its programs. */
function runsOf(setUp) {
  const folders = setUp.only ? [setUp.only] : readdirSync(join(here, "programs"));
  return folders.flatMap((folder) => {
    const programs = programsIn(folder, setUp);
    if (folder === "alone") return setUp.alone ? programs.map((file) => [file, [file]]) : [];
    if (folder === "everywhere" || programs.length === 0) return [];
    return [[`programs/${folder}`, [...programs, ...programsIn("everywhere", setUp)]]];
  });
}

function createProject() {
  const project = temporaryFolder();
  installPacked(project);
  for (const name of ["@types/node", "undici-types"]) {
    cpSync(packageFolder(name), join(project, "node_modules", name), { recursive: true });
  }
  writeFileSync(join(project, "package.json"), "{}");
  cpSync(join(here, "exact.ts"), join(project, "exact.ts"));
  return project;
}

let runCount = 0;

/** Resolves to the declarations that the compiler emits, or rejects with its complaints. */
async function compile(project, { version, resolution, has }, programs) {
  const { module, extensions } = resolutions[resolution];
  const files = programs.flatMap((program) =>
    extensions.map((extension) => {
      const file = program.replace(/\.ts$/, extension);
      cpSync(join(here, program), join(project, file));
      return file;
    }),
  );
  const outDir = `out-${++runCount}`;
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    // Checking the compiler's own libs is most of the time. Only global types can break them, and
    // those of alone/ are all in global/ too. The package's files are checked in every run.
    skipDefaultLibCheck: /^programs\/(pure|alone)\//.test(programs[0]),
    target: "es2020",
    module,
    moduleResolution: resolution,
    lib: has.flatMap((name) => libs[name]),
    types: has.includes("node") ? ["node"] : [],
    ...(version !== "5.4" && { noUncheckedSideEffectImports: true }),
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ".",
    outDir,
  };
  writeFileSync(join(project, `${outDir}.json`), JSON.stringify({ compilerOptions, files }));
  const command = [tscPath(version), "--project", `${outDir}.json`, "--pretty", "false"];
  const errors = await new Promise((resolve) => {
    execFile(process.execPath, command, { cwd: project }, (failure, output) =>
      resolve(failure ? output || failure.message : ""),
    );
  });
  if (errors) throw new Error(`The programs do not compile:\n${errors}`);
  return files.map((file) =>
    readFileSync(join(project, outDir, file.replace(/\.(\w+)$/, ".d.$1")), "utf8"),
  );
}

describe("users' programs", function () {
  this.timeout(300_000);
  let project;
  before(() => void (project = createProject()));

  for (const setUp of setUps) {
    describe(`TypeScript ${setUp.version}, ${setUp.resolution}, ${setUp.has.join(" + ")}`, () => {
      for (const [title, programs] of runsOf(setUp)) {
        it(`compiles ${String(title)}`, async () => {
          const declarations = await compile(project, setUp, programs);
          // A library's declarations must reach our types by an entry's name.
          expect(declarations.join("\n")).not.to.match(/node_modules|iterwise\/(dist|types)/);
        });
      }
    });
  }
});
