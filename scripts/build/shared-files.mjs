// Decides which file of dist/ a source goes into. What loading costs is mostly the number of files.
import { resolve } from "node:path";
import { sourcePath } from "./entries.mjs";

/**
 * The shared files, lowest first. Each takes the sources that match and all that they import, but
 * for what a lower one has taken, so no two import each other. The rest stays with its entry.
 */
const layers = {
  shim: /^src\/shim\/(?!async\/|pure\/)/,
  "async-shim": /^src\/shim\/async\//,
  installing: /^src\/installing\//,
  collections: /^src\/extensions\/collections\//,
  sync: /^src\/extensions\/(sync\/|.*\/sync(\.ts|-)|forms\/(pipe|data-last\/flow|query-methods)\.ts)/,
  async: /^src\/extensions\/(?!compiling\/|parallel\/|generated\/fp)/,
  parallel: /^src\/extensions\/parallel\/[^/]+$/,
};

/**
 * A user's bundler can drop a file's unused functions only if its top level has no side effects, and
 * defining a Query's methods is one. So each of these sources leaves its layer, with whatever imports
 * it, for a file that can be dropped as a whole. They too are lowest first.
 */
export const queryFiles = {
  "sync-query": "src/extensions/generated/sync-query.ts",
  "async-query": "src/extensions/forms/async-query.ts",
  query: "src/extensions/forms/query.ts",
};

function reachable(starts, neighboursOf) {
  const found = new Set(starts);
  for (const id of found) for (const neighbour of neighboursOf(id)) found.add(neighbour);
  return found;
}

/** A Map from Rollup's id of each shared source to the name of its file. */
export function assignSharedFiles({ getModuleIds, getModuleInfo }) {
  const ids = [...getModuleIds()].filter((id) => !getModuleInfo(id).isEntry);
  const files = new Map();
  for (const [name, pattern] of Object.entries(layers)) {
    const matching = ids.filter((id) => pattern.test(sourcePath(id)));
    for (const id of reachable(matching, (id) => getModuleInfo(id).importedIds)) {
      if (!files.has(id)) files.set(id, name);
    }
  }
  for (const [name, source] of Object.entries(queryFiles)) {
    for (const id of reachable([resolve(source)], (id) => getModuleInfo(id).importers)) {
      if (files.has(id)) files.set(id, name);
    }
  }
  return files;
}
