// A user of the operators as methods of all iterators.
import "iterwise/extensions/auto";
import { run as runInstalled } from "./installed.mjs";

export async function run() {
  const words = () => new Set(["pear", "fig", "plum"]).values();
  return {
    ...(await runInstalled()),
    asyncSum: [await words().toAsync().distinctBy("length").sum("length"), 7],
    sum: [words().distinctBy("length").sum("length"), 7],
    order: [words().orderBy("length").thenByDescending(String).join(), "fig,plum,pear"],
  };
}
