// What each bundler needs that the others do not.

import { readFile } from "node:fs/promises";
import { extname, resolve } from "node:path";
import type { NativeBuildContext, UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { fileOf, isScript } from "./files.js";
import { installationFor } from "./installation.js";
import { dependencies } from "./options.js";

interface Adapter {
  readonly hooks?: Partial<UnpluginOptions>;
  /** Puts the transform after those of other plugins, where `enforce` does not. */
  readonly ordering?: { order: "post" };
  /** Whether a module will be code by the time that it reaches the plugin. */
  readsAsCode(id: string): boolean;
  /** Whether a map of the plugin's would hide one that the module comes with. */
  hidesOwnMap?(code: string): boolean;
}

const always = (): boolean => true;

const scriptLoaders = ["js", "jsx", "ts", "tsx"] as const;
type ScriptLoader = (typeof scriptLoaders)[number];

/** esbuild's loader for each `type` of import that gives a file's content. */
const dataLoaders = new Map<string, "text" | "binary">([
  ["text", "text"],
  ["bytes", "binary"],
]);

/** In esbuild one plugin alone loads a file, so this one takes only scripts, and names their loader. */
function esbuildAdapter(): Adapter {
  let chosenLoaders: Record<string, string> = {};
  function loaderOf(file: string): string {
    const [longest] = Object.keys(chosenLoaders)
      .filter((ending) => file.endsWith(ending))
      .sort((a, b) => b.length - a.length);
    return longest ? chosenLoaders[longest]! : extname(file).replace(/^\.[cm]?/, "");
  }
  return {
    readsAsCode: (id) =>
      isScript(fileOf(id)) && scriptLoaders.includes(loaderOf(fileOf(id)) as ScriptLoader),
    hidesOwnMap: (code) => /^\/\/[#@] sourceMappingURL=/m.test(code),
    hooks: {
      esbuild: {
        // The transform is not told of import attributes, so a script that is imported as data is taken first.
        setup(build) {
          build.onLoad({ filter: /./, namespace: "file" }, async ({ path, with: attributes }) => {
            const loader = dataLoaders.get(attributes?.type ?? "");
            return loader && isScript(path)
              ? { contents: await readFile(path), loader }
              : undefined;
          });
        },
        config({ loader = {} }) {
          chosenLoaders = loader;
        },
        loader: (_code, file) => loaderOf(file) as ScriptLoader,
      },
    },
  };
}

interface ViteConfig {
  root?: string;
  optimizeDeps?: { exclude?: string[]; noDiscovery?: boolean };
}

/** The entries that compiled code imports. */
const runtimeEntries = [
  "iterwise/internal",
  "iterwise/extensions/sync",
  "iterwise/extensions/async",
];

/**
 * Vite's dev server scans the written files for dependencies to bundle. It would meet the imports of
 * compiled code only later, and then reload the page. Where Vite does not bundle iterwise, as when it
 * is linked, bundling these alone would make two copies of its classes.
 */
function announceImports({ root = ".", optimizeDeps }: ViteConfig): object | undefined {
  const installation = installationFor(resolve(root));
  if (!installation.fits || !dependencies.test(installation.folder)) return undefined;
  const isExcluded = optimizeDeps?.exclude?.some((name) => /^iterwise(?:\/|$)/.test(name));
  if (isExcluded || optimizeDeps?.noDiscovery) return undefined;
  return { optimizeDeps: { include: runtimeEntries } };
}

export function adapterFor(bundler: UnpluginContextMeta["framework"]): Adapter {
  switch (bundler) {
    case "esbuild":
      return esbuildAdapter();
    case "vite":
      return { readsAsCode: always, hooks: { vite: { config: announceImports } } };
    case "rollup":
    case "rolldown":
      return { readsAsCode: always, ordering: { order: "post" } };
    default:
      return { readsAsCode: always };
  }
}

/** Whether webpack or Rspack is copying a script as it is, as for `new URL("./a.js", import.meta.url)`. */
export function isAsset(context: NativeBuildContext | undefined): boolean {
  if (context?.framework !== "webpack" && context?.framework !== "rspack") return false;
  const type: string | undefined = context.loaderContext?._module?.type;
  return type?.startsWith("asset") ?? false;
}
