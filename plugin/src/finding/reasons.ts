/** Why a chain is left alone, and what to change so that it is compiled. */
export const reasons = {
  open: "it is kept or passed on before it ends. End it with a consumer such as toArray(), a for...of or a spread, in the same expression",
  openAsync:
    "it is kept or passed on before it ends. End it with a consumer such as toArray(), or a for await, in the same expression",
  optional: "it has optional chaining. A query is never null, so remove the ?.",
  computed: "a method is named in brackets. Name it after a dot",
  renamed: "it is stored in a variable. Call the import itself, and rename it with `as` if need be",
  loaded:
    "it is loaded with require or import(). Use an import statement, and keep it one in the output of TypeScript or Babel",
  reexported:
    "it is exported again, and the chains that start from that are not seen. Import from iterwise in each file that has a chain",
  mixedSteps: "it has steps from both iterwise/fp and iterwise/fp/async. Use one of them in a pipe",
  suspends:
    "an operator's argument has an await or a yield. Work that argument out before the chain",
  uncertain: (name: string): string =>
    `a with statement, a namespace or a declaration may give "${name}" another meaning here. Import it under another name`,
  notOneSource: (start: string): string =>
    `${start} is not given exactly one source. Pass one, without a spread`,
  foreignStep: (position: number): string =>
    `step ${position} is not the call of an operator from iterwise/fp or iterwise/fp/async. Call each step in place, as in filter(f) or toArray(), and apply other functions outside the pipe`,
  afterConsumer: (consumer: string): string =>
    `a step follows ${consumer}(), which ends a chain. Move the later steps to a pipe of their own`,
};
