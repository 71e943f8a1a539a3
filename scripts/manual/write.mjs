// Writes llms.txt and docs/timelines.md. Build first, since the timelines run the package.
import { writeFileSync } from "node:fs";
import { root } from "./contents.mjs";
import { generatedFiles } from "./generated.mjs";

for (const [path, text] of Object.entries(await generatedFiles())) {
  writeFileSync(new URL(path, root), text);
}
