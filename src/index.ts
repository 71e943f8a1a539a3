import { pureAsyncIterator } from "./pure/async-iterator.js";
import { pureIterator } from "./pure/iterator.js";

export { type Feature, installIntoGlobal, type InstallOptions } from "./install.js";
export type { InstallReport } from "./install-report.js";

export const Iterator: object = pureIterator;
export const AsyncIterator: object = pureAsyncIterator;
