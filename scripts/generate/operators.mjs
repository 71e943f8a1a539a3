// Finds the operators in the families' folders, and the other functions in the entries.
// Each is `{ name, module, signatures, summary, keeps, example }`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { requireDefinition, requireDocumented, requireSameParameters, stop } from "./checks.mjs";
import { docOf } from "./comments.mjs";
import { asyncEntry, mainEntry, syncEntry } from "./entries.mjs";
import { exportsOf, root } from "./modules.mjs";
import { signatureOf, signaturesOf } from "./signatures.mjs";
import { twinOf } from "./twins.mjs";

const folder = "src/extensions/operators";
const exists = (path) => existsSync(new URL(path, root));

const listPath = `${folder}/families.json`;
const listed = JSON.parse(readFileSync(new URL(listPath, root), "utf8"));

for (const entry of readdirSync(new URL(folder, root), { withFileTypes: true })) {
  if (!entry.isDirectory() || listed.some(({ name }) => name === entry.name)) continue;
  stop(listPath, `add { "name": "${entry.name}", "title": "..." } for the new family`);
}

/** In the order of the reference. Each has the paths of its `sync` and `async` files, if they exist. */
export const families = listed.map((family) => {
  const [sync, async] = ["sync", "async"]
    .map((side) => `${folder}/${family.name}/${side}.ts`)
    .map((path) => (exists(path) ? path : undefined));
  return { ...family, sync, async };
});

function describe(name, declaration) {
  const { module, doc } = declaration;
  return { name, module, ...doc, signatures: signaturesOf(declaration) };
}

const isValue = ({ nodes }) =>
  nodes.some(({ type }) => type === "VariableDeclarator" || type === "FunctionDeclaration");

const operatorsIn = (side) =>
  families
    .filter((family) => family[side])
    .flatMap((family) =>
      [...exportsOf(family[side])]
        .filter(([, declaration]) => isValue(declaration))
        .map(([name, declaration]) => {
          requireDefinition(name, declaration);
          return { ...describe(name, declaration), family };
        }),
    );

const written = new Map(operatorsIn("async").map((operator) => [operator.name, operator]));

export const syncOperators = operatorsIn("sync").map(requireDocumented);

export const twins = syncOperators.map((operator) => {
  const { name, family } = operator;
  if (written.get(name)?.family !== family) {
    const start = `export const ${name}: Twin<typeof sync.${name}> = ...`;
    stop(`${folder}/${family.name}/async.ts`, `${name} has no twin here. Add ${start}`);
  }
  const twin = twinOf(operator, written.get(name));
  requireSameParameters(operator, twin);
  return twin;
});

export const asyncOnly = [...written.values()]
  .filter(({ name }) => !twins.some((twin) => twin.name === name))
  .map(requireDocumented);

const functionsOf = ({ exports }) =>
  [...exports]
    .map(([name, declaration]) => describe(name, declaration))
    .filter(({ signatures }) => signatures.length > 0)
    .map(requireDocumented);

const isSame = (left) => (right) => left.name === right.name && left.module === right.module;
const inMainEntry = functionsOf(mainEntry);
const inAsyncEntry = functionsOf(asyncEntry);

/** The functions that are no operators: mostly sources. Those of the async entry are `isAsync`. */
export const functions = [
  ...inMainEntry.filter((candidate) => !inAsyncEntry.some(isSame(candidate))),
  ...inAsyncEntry.map((source) => ({ ...source, isAsync: true })),
];

function methodsOf({ module, nodes }) {
  return nodes
    .flatMap((node) => node.body?.body ?? [])
    .filter((member) => member.key?.type === "Identifier" && !member.computed)
    .filter((member) => member.kind === "method")
    .map((member) => ({
      name: member.key.name,
      module,
      ...docOf(module, member),
      signatures: [signatureOf(module, member.value ?? member)],
    }))
    .filter(({ summary, isInternal }) => summary && !isInternal);
}

/** The methods that the Query classes declare themselves, such as `toJSON`. */
export const queryMethods = [mainEntry, syncEntry]
  .flatMap(({ exports }) => methodsOf(exports.get("Query")))
  .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
