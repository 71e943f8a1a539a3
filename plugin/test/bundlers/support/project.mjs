// A user's project with both tarballs, beside the real bundlers.
import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installToolsOf } from "../../../../scripts/install-tools.mjs";
import { Project } from "../../../../test/hosts/support/project.mjs";
import { temporaryFolder } from "../../../../test/support/packed.mjs";

const plugin = fileURLToPath(new URL("../../..", import.meta.url));
const tools = join(plugin, "test/bundlers");
const manifestOf = (folder) => JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
let tarball;

/** The path of the plugin's tarball, which is built and packed once in a process. */
export function pluginTarball() {
  if (tarball === undefined) {
    execFileSync(process.execPath, ["build.mjs"], { cwd: plugin, stdio: "inherit" });
    const folder = temporaryFolder();
    // `prepack` would build iterwise again, under the feet of other tests.
    execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, {
      cwd: plugin,
      stdio: "pipe",
    });
    tarball = join(folder, fs.readdirSync(folder)[0]);
  }
  return tarball;
}

export class PluginProject extends Project {
  constructor() {
    super();
    installToolsOf("plugin/test/bundlers");
    fs.copyFileSync(pluginTarball(), this.path("plugin.tgz"));
    execFileSync("tar", ["-xzf", "plugin.tgz"], { cwd: this.folder });
    const installed = this.path("node_modules/unplugin-iterwise");
    fs.renameSync(this.path("package"), installed);
    for (const name of Object.keys(manifestOf(installed).dependencies)) {
      this.link(name, join(plugin, "node_modules", name));
    }
    for (const name of Object.keys(manifestOf(tools).devDependencies)) {
      this.link(name, join(tools, "node_modules", name));
    }
    this.copy("plugin/test/bundlers/programs", ".");
    this.copy("plugin/test/bundlers/support/build.mjs", "build.mjs");
  }

  /**
   * Builds `entry` with the plugin's `options`, or with no plugin if they are null.
   *
   * @returns `{ code, warnings, report }`, where the last two are lists of lines
   */
  build(bundler, entry, options = {}, { minify = false } = {}) {
    fs.rmSync(this.path("out"), { recursive: true, force: true });
    const { stderr } = this.node("build.mjs", JSON.stringify({ bundler, entry, options, minify }));
    const lines = stderr.replaceAll("\\", "/").split("\n");
    return {
      code: this.read("out/main.mjs"),
      warnings: lines.filter((line) => line.startsWith("warning: ")),
      report: lines.filter((line) => line.startsWith("[iterwise] ")).map((line) => line.slice(11)),
    };
  }

  /** Runs the last build, and gives what it printed as JSON. */
  run() {
    return JSON.parse(this.node("--enable-source-maps", "out/main.mjs").stdout);
  }
}

export const bundlers = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

/** Whether a bundle has the Query class, which is known by one of its messages. */
export const hasQueryClass = (code) => code.includes("this must be a Query");

/** The number of the first line of a text that has `words`. */
export const lineOf = (text, words) => text.slice(0, text.indexOf(words)).split("\n").length;
