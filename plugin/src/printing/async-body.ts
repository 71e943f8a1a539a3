// An async chain gets no loop. It makes the links that an AsyncQuery would, without that class, so
// that only its own operators go into the bundle.

import { asMethods, definitionAndArguments, type Imports, type KnownCall } from "./calls.js";
import type { Chain } from "./chain.js";

export function asyncBody({ end }: Chain, calls: readonly KnownCall[], imports: Imports): string {
  const { use } = imports;
  const consumer = end === "consumer" ? calls.at(-1) : undefined;
  const result = consumer
    ? `${imports.operatorOf(consumer)}(${["chain", ...consumer.args].join(", ")})`
    : "chain";
  const extensions = (consumer ? calls.slice(0, -1) : calls).map(
    (call) => `chain = chain.extendByMethod(${definitionAndArguments(call, imports).join(", ")});`,
  );
  return `
    if (${use("isAsyncQuery")}(source)) return ${asMethods(calls)};
    let chain = ${use("asyncChainOver")}("fromAsync", source);
    ${extensions.join("\n")}
    return ${result};`;
}
