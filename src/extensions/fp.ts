export { flow } from "./forms/data-last/flow.js";
export type { IfNone } from "./forms/data-last/types.js";
export * from "./generated/fp.js";
