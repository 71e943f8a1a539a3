import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import { installToolsOf } from "../../../scripts/install-tools.mjs";
import { Project, toolFolder } from "../../hosts/support/project.mjs";

/** The folder of a package that the package.json beside this file lists, or else test/hosts. */
function folderOf(name) {
  installToolsOf("test/docs/originals");
  const folder = fileURLToPath(new URL(`node_modules/${name}`, import.meta.url));
  return existsSync(folder) ? folder : toolFolder(name);
}

/** Runs expressions, which may use `await`, after `prelude`, which may import `packages`. */
export const inJavaScript = (packages, prelude) => (expressions) => {
  const project = new Project();
  for (const name of packages) project.link(name, folderOf(name));
  const program = project.write(
    "originals.mjs",
    `import { serialize } from "node:v8";
    ${prelude}
    const outcomes = [];
    for (const call of [${expressions.map((code) => `async () => (${code})`).join(",\n")}]) {
      outcomes.push(await call().then((value) => ({ value }), ({ name }) => ({ errorName: name })));
    }
    console.log(serialize(outcomes).toString("base64"));`,
  );
  return deserialize(Buffer.from(project.node(program).stdout, "base64"));
};
