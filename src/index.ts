export { type Feature, installIntoGlobal, type InstallOptions } from "./install.js";
export type { InstallReport } from "./install-report.js";
export {
  AsyncIterator,
  type AsyncIteratorConstructor,
  type AsyncIteratorHelper,
} from "./types/async-iterator.js";
export { Iterator, type IteratorConstructor, type IteratorHelper } from "./types/iterator.js";

// Every type that a signature mentions has a public name, for users' own declaration files.
export type * from "./types/async-consumers.js";
export type * from "./types/range.js";
export type * from "./types/sources.js";
export type * from "./types/zip.js";
