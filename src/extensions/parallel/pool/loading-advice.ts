// Node loads a worker's module by itself. What compiles the rest of a TypeScript program, or maps
// "./jobs.js" to jobs.ts for it, has no part in that, and Node's errors do not say so.

const GUIDE = "See docs/guides/threads.md#typescript in the iterwise package.";

/** For each ending of a file's name, the endings that it has before or after compiling. */
const otherEndings: Record<string, string[] | undefined> = {
  ".js": [".ts", ".tsx", ".mts"],
  ".mjs": [".mts", ".ts"],
  ".cjs": [".cts", ".ts"],
  ".ts": [".js"],
  ".mts": [".mjs"],
  ".cts": [".cjs"],
  "": [".ts", ".js"],
};

function fileBeside(missing: string, exists: (path: string) => boolean): string | undefined {
  const ending = /\.[cm]?[jt]s$/.exec(missing)?.[0] ?? "";
  const stem = missing.slice(0, missing.length - ending.length);
  return otherEndings[ending]?.map((other) => stem + other).find((path) => exists(path));
}

/** Advice on an error with which a Node worker has failed to load, if there is any to give. */
export function adviceOnLoading(
  failure: unknown,
  exists: (path: string) => boolean,
): string | undefined {
  const message = String((failure as Error | undefined)?.message);
  if (/^Unknown file extension "\.[cm]?tsx?"/.test(message)) {
    return `This Node cannot run TypeScript in a worker without a loader. ${GUIDE}`;
  }
  if (message.startsWith("The URL must be of scheme file")) {
    return 'Under Vitest\'s jsdom, new URL() gives such a URL. Use pathToFileURL of "node:url" there.';
  }
  const missing = /^Cannot find module '(.+?)'(?: |$)/m.exec(message)?.[1];
  const found = missing && fileBeside(missing, exists);
  if (!found) return undefined;
  return `There is ${found}, but a worker loads only the very file that is named. ${GUIDE}`;
}
