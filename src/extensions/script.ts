// What the script-tag file offers as the global `iterwise`.

export * from "./collections/index.js";
export * from "./index.js";
