// The package as users get it: packed by npm from the dist/ that is already built.
import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
let tarball;

const temporaryFolders = [];
process.once("exit", () => {
  for (const folder of temporaryFolders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A new folder outside the repository, which is removed when the process exits. */
export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "iterwise-")));
  temporaryFolders.push(folder);
  return folder;
}

// Before version 11, npm runs `prepare` in spite of --ignore-scripts, which would rebuild dist/
// under the feet of other tests. So what gets packed is a copy without that script.
function copyPackage(folder) {
  const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
  delete manifest.scripts.prepare;
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  const alwaysPacked = fs.readdirSync(root).filter((name) => /^(README|LICENSE)/.test(name));
  for (const name of [...manifest.files, ...alwaysPacked]) {
    if (!fs.existsSync(join(root, name))) continue;
    fs.cpSync(join(root, name), join(folder, name), { recursive: true });
  }
}

/** The path of the tarball, which is made once in a process. */
export function packedTarball() {
  if (tarball === undefined) {
    if (!fs.existsSync(join(root, "dist"))) throw new Error("dist/ is missing: npm run build");
    const cwd = temporaryFolder();
    copyPackage(cwd);
    const report = execSync("npm pack --ignore-scripts --json", { cwd, encoding: "utf8" });
    tarball = join(cwd, Object.values(JSON.parse(report))[0].filename);
  }
  return tarball;
}

/** Unpacks the tarball as node_modules/iterwise of `project`, and returns that folder's path. */
export function installPacked(project) {
  const file = packedTarball();
  const modules = join(project, "node_modules");
  const target = join(modules, "iterwise");
  fs.mkdirSync(modules, { recursive: true });
  // Relative paths only, since GNU tar takes a Windows drive letter for a host.
  fs.copyFileSync(file, join(modules, basename(file)));
  execFileSync("tar", ["-xzf", basename(file)], { cwd: modules });
  fs.rmSync(join(modules, basename(file)));
  fs.rmSync(target, { recursive: true, force: true });
  fs.renameSync(join(modules, "package"), target);
  return target;
}
