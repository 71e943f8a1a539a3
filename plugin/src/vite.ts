import { createVitePlugin } from "unplugin";
import { readOptions } from "./bundling/options.js";
import { definePlugin } from "./bundling/plugin.js";
import type { Options, RollupPlugin } from "./types.cjs";

export default function iterwise(options?: Options): RollupPlugin {
  return createVitePlugin(definePlugin)(readOptions(options)) as RollupPlugin;
}
