import { dirname } from "node:path";
import type { UnpluginContext, UnpluginContextMeta, UnpluginOptions } from "unplugin";
import { namesAnEntry } from "../finding/imports.js";
import { transform, type Transformed } from "../transforming/transform.js";
import { adapterFor, isAsset } from "./adapters.js";
import { fileOf, moduleFilter } from "./files.js";
import { type Installation, installationFor } from "./installation.js";
import type { Settings } from "./options.js";
import { parse } from "./parse.js";
import { printReport, shortPath } from "./report.js";

export function definePlugin(
  settings: Settings,
  { framework }: UnpluginContextMeta,
): UnpluginOptions {
  const adapter = adapterFor(framework);
  const isWanted = moduleFilter(settings);
  const installations = new Map<string, Installation>();
  const problemsWarnedOf = new Set<string>();
  const lastReports = new Map<string, string>();

  /** Leaves the chains uncompiled if their compiled code could not load. */
  function checkInstallation(
    context: UnpluginContext,
    file: string,
    result: Transformed,
  ): Transformed {
    const folder = dirname(file);
    const installation = installations.get(folder) ?? installationFor(folder);
    installations.set(folder, installation);
    if (installation.fits) return result;
    const { problem } = installation;
    if (!problemsWarnedOf.has(problem)) {
      context.warn(`Queries such as those in ${shortPath(file)} are not compiled: ${problem}`);
    }
    problemsWarnedOf.add(problem);
    const report = result.report.map((chain) => ({ ...chain, reason: chain.reason ?? problem }));
    return { ...result, map: undefined, report };
  }

  /** A module can pass through twice, for a server and for a browser, and is reported once. */
  function report(id: string, code: string, { report: chains }: Transformed): void {
    const text = printReport(fileOf(id), code, chains);
    // Some bundlers write the bundle itself to stdout.
    if (text !== "" && text !== lastReports.get(id)) console.error(text);
    lastReports.set(id, text);
  }

  return {
    name: "iterwise",
    // Type checkers and the compilers of components come first, and so never see compiled chains.
    enforce: "post",
    ...adapter.hooks,
    transformInclude: (id) => isWanted(id) && adapter.readsAsCode(id),
    transform: {
      ...adapter.ordering,
      filter: { code: namesAnEntry },
      handler(code, id) {
        if (isAsset(this.getNativeBuildContext?.())) return undefined;
        const file = fileOf(id);
        let result: Transformed;
        try {
          result = transform(code, file, parse);
        } catch (error) {
          this.warn(
            `The queries in ${shortPath(file)} are not compiled: ${(error as Error).message}`,
          );
          return undefined;
        }
        if (result.map) result = checkInstallation(this, file, result);
        if (settings.report) report(id, code, result);
        // The user's lines have not moved, so their own map still leads to the right ones.
        if (result.map && adapter.hidesOwnMap?.(code)) return result.code;
        return result.map && { code: result.code, map: result.map };
      },
    },
  };
}
