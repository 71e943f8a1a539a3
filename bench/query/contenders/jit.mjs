import "iterwise/extensions/jit";

export { default } from "./iterwise.mjs";
