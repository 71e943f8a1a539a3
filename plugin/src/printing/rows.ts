// Lays calls out as rows, from nothing but the kinds that their loops declare. An operator that
// gathers ends one row, and its array is the source of the next.

import { type CellKind, Kind } from "../../../src/extensions/sync/kind.js";
import type { Imports, KnownCall } from "./calls.js";

/** A step or a sink. At run time, the variable `link` holds its link or its fold. */
export interface Member {
  readonly kind: CellKind;
  readonly id: number;
  readonly link: string;
}

export interface Row {
  readonly steps: readonly Member[];
  readonly sink: Member;
  /** The variable of the `Gathering` that makes the sink's fold, in every row but the last. */
  readonly gathering?: string;
}

export interface Layout {
  /** The statements that check the arguments, in the order of the calls, and declare the links. */
  readonly checks: readonly string[];
  readonly rows: readonly Row[];
}

function defineText(call: KnownCall, imports: Imports): string {
  const { name, advice } = call.definition;
  let define = `${imports.loopOf(call)}.define`;
  if (advice !== undefined && call.args.length > 0) {
    define = `${imports.use("withAdviceForNearMisses")}(${define}, ${JSON.stringify(advice)})`;
  }
  return `${define}(${[JSON.stringify(name), ...call.args].join(", ")})`;
}

export function layOut(calls: readonly KnownCall[], imports: Imports): Layout {
  const checks: string[] = [];
  const rows: Row[] = [];
  let steps: Member[] = [];
  let lastId = 0;
  const member = (kind: CellKind): Member => ({ kind, id: ++lastId, link: `link${lastId}` });

  for (const call of calls) {
    const { kind, loop, ordering } = call.definition;
    const made = defineText(call, imports);
    if (ordering === "refines") {
      const { gathering } = rows.at(-1)!;
      checks.push(`${gathering} = ${gathering}.refinedBy(${made});`);
      continue;
    }
    const members = loop!.kinds.map(member);
    const last = members.at(-1)!;
    if (kind === "lazy") {
      const gathering = `gathering${last.id}`;
      checks.push(`let ${gathering} = ${made};`);
      rows.push({ steps, sink: last, gathering });
      steps = [];
      continue;
    }
    checks.push(`const ${last.link} = ${made};`);
    for (let place = members.length - 1; place > 0; place--) {
      checks.push(`const ${members[place - 1].link} = ${members[place].link}.previous;`);
    }
    if (kind === "step") steps.push(...members);
    else
      return {
        checks,
        rows: [...rows, { steps: [...steps, ...members.slice(0, -1)], sink: last }],
      };
  }
  return { checks, rows: [...rows, { steps, sink: member(Kind.Yield) }] };
}
