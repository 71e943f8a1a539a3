import { requireCountUpTo } from "../../contract/arguments.js";

/** Checks the `count` of `tee` and `unzip`, which make all their readers at the call. */
export function requireReaderCount(caller: string, count: number): number {
  return requireCountUpTo(caller, "count", count, 2 ** 20);
}
