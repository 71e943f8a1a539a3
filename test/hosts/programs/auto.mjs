import "iterwise/auto";

export { run } from "./installed.mjs";
