// A user of the globals, which whoever runs it has installed.
import { helperChecks } from "./helpers.mjs";

export async function run() {
  return {
    ...(await helperChecks(Iterator, AsyncIterator)),
    builtIn: [new Set("abc").values().drop(1).windows(2).toArray(), [["b", "c"]]],
  };
}
