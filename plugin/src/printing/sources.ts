// The two things that a chain's first loop may read. Either way its reader is in the variable `reader`.

import { readAny, readReader } from "../../../src/extensions/compiling/templates.js";
import type { Imports } from "./calls.js";

export interface SourceText {
  /** The statements that open it, given an expression for how many values are wanted. */
  open(wanted: () => string): string;
  /** The statements that read its next value, or leave the loop. */
  readonly read: string;
  /** The statement that closes it, and before it the readers of nested loops. */
  close(innerReaders: readonly string[]): string;
  /** The same after `error`, which they then throw. It may not have been opened. */
  fail(innerReaders: readonly string[]): string;
}

/** The statement that closes readers in order. Where arrays were read, there are none. */
export const closeAllText = (readers: readonly string[], { use }: Imports): string =>
  `if (${readers.join(" || ")}) ${use("leaveAll")}(${readers.join(", ")});`;

/** The variable `source`, which has been checked. */
export function plainSource(caller: string, imports: Imports): SourceText {
  const { use } = imports;
  return {
    open: () => `
      const array = isArray ? source : undefined;
      const members = isArray ? undefined : ${use("membersOf")}(source);
      if (!isArray && members === undefined) reader = ${use("readSource")}(${caller}, source);`,
    read: readAny("break;"),
    close: (innerReaders) =>
      innerReaders.length > 0
        ? closeAllText([...innerReaders, "reader"], imports)
        : `if (reader !== undefined) ${use("leave")}(reader);`,
    fail: (innerReaders) => `
      ${innerReaders.length > 0 ? `${use("giveUpAll")}(error, ${innerReaders.join(", ")}, reader);` : ""}
      ${use("giveUp")}(source, reader);
      throw error;`,
  };
}

/** The variable `plan`. */
export function plannedSource(imports: Imports): SourceText {
  const { use } = imports;
  return {
    open: (wanted) => `reader = ${use("open")}(plan, ${wanted()});`,
    read: readReader("break;"),
    close: (innerReaders) => closeAllText([...innerReaders, "reader"], imports),
    fail: (innerReaders) => `
      const failure = ${use("giveUpAll")}(${["error", ...innerReaders, "reader"].join(", ")});
      ${use("abandonCall")}(plan);
      throw failure;`,
  };
}
