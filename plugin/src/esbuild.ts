import { createEsbuildPlugin } from "unplugin";
import { readOptions } from "./bundling/options.js";
import { definePlugin } from "./bundling/plugin.js";
import type { Options, EsbuildPlugin } from "./types.cjs";

export default function iterwise(options?: Options): EsbuildPlugin {
  return createEsbuildPlugin(definePlugin)(readOptions(options));
}
