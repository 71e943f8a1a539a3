// What runs inside an engine. Each mode needs a realm of its own.
import { browser } from "./browser.mjs";
import { entries } from "./entries.mjs";
import { extensions } from "./extensions.mjs";
import { installing, nativeFaults, reporting } from "./installing.mjs";
import { runTests } from "./runner.mjs";

/**
 * Runs a mode, and resolves to its outcome as JSON. `loaders` has, for each entry that this way of
 * loading offers, a function that loads it.
 */
export async function runMode(specSuites, mode, loaders) {
  const outcome = {};
  const loadInstaller = async () => (await loaders.iterwise?.())?.installIntoGlobal;

  function behaviour({ Iterator, AsyncIterator }, context) {
    for (const suite of [...specSuites, browser]) suite({ Iterator, AsyncIterator, ...context });
  }

  const modes = {
    async pure() {
      behaviour(await loaders.iterwise(), { installed: false });
    },
    async auto() {
      await loaders["iterwise/auto"]();
      behaviour(globalThis, { installed: true, keepsNatives: true });
      installing({ force: false, install: await loadInstaller() });
    },
    async force() {
      const install = await loadInstaller();
      install({ force: true });
      behaviour(globalThis, { installed: true });
      installing({ force: true, install });
    },
    async report() {
      outcome.report = (await loadInstaller())();
      outcome.faults = nativeFaults;
      reporting(outcome.report);
    },
    entries: () => entries(loaders),
    extensions: () => extensions(loaders),
  };

  try {
    outcome.tests = await runTests(modes[mode]);
  } catch (error) {
    outcome.crash = `${String(error)}\n${error?.stack ?? ""}`;
  }
  return JSON.stringify(outcome);
}
