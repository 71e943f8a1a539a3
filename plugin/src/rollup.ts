import { createRollupPlugin } from "unplugin";
import { readOptions } from "./bundling/options.js";
import { definePlugin } from "./bundling/plugin.js";
import type { Options, RollupPlugin } from "./types.cjs";

export default function iterwise(options?: Options): RollupPlugin {
  return createRollupPlugin(definePlugin)(readOptions(options)) as RollupPlugin;
}
