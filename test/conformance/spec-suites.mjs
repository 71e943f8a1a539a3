import { readdirSync } from "node:fs";

const folder = new URL("spec/", import.meta.url);

/**
 * Each file in spec/ exports a function that registers its tests, given `{ Iterator, AsyncIterator,
 * installed }`. They use no Node API, so that test/engines can run them everywhere.
 */
export const specSuites = await Promise.all(
  readdirSync(folder)
    .filter((file) => file.endsWith(".mjs"))
    .map(async (file) => (await import(new URL(file, folder))).default),
);
