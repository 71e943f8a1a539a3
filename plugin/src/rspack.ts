import { createRspackPlugin } from "unplugin";
import { readOptions } from "./bundling/options.js";
import { definePlugin } from "./bundling/plugin.js";
import type { Options, WebpackPlugin } from "./types.cjs";

export default function iterwise(options?: Options): WebpackPlugin {
  return createRspackPlugin(definePlugin)(readOptions(options));
}
