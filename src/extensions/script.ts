// What the script-tag file offers as the global `iterwise`.

export * as async from "./async/index.js";
export * from "./collections/index.js";
export * from "./index.js";
