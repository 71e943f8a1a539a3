// Lays calls out as rows, from nothing but the kinds that their loops declare. An operator that
// gathers ends one row, and its array is the source of the next.

import { type CellKind, Kind } from "../../../src/extensions/sync/kind.js";
import type { Fold } from "../../../src/extensions/sync/loop.js";
import { isIdle, type Plan } from "../../../src/extensions/sync/plan.js";
import type { Imports, KnownCall } from "./calls.js";
import { rehearse, soleCallbackOf } from "./rehearsal.js";

/** A step or a sink. At run time, the variable `link` holds its link or its fold. */
export interface Member {
  readonly kind: CellKind;
  readonly id: number;
  readonly link: string;
  /** What that variable would hold for the call's stand-ins, if it has them. */
  readonly rehearsed?: Plan | Fold | undefined;
  /** The parameter that is its callback. With this, it needs no link at run time, and has none. */
  readonly parameter?: string | undefined;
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

function defineText(call: KnownCall, mayBeRefused: boolean, imports: Imports): string {
  const { name, advice } = call.definition;
  let define = `${imports.loopOf(call)}.define`;
  if (advice !== undefined && mayBeRefused) {
    define = `${imports.use("withAdviceForNearMisses")}(${define}, ${JSON.stringify(advice)})`;
  }
  return `${define}(${[JSON.stringify(name), ...call.args].join(", ")})`;
}

const mayAct = ({ rehearsed }: Member): boolean => !rehearsed || !isIdle(rehearsed as Plan);

export function layOut(calls: readonly KnownCall[], imports: Imports): Layout {
  const checks: string[] = [];
  const rows: Row[] = [];
  let steps: Member[] = [];
  let lastId = 0;
  const member = (kind: CellKind, rehearsed?: Plan | Fold): Member => ({
    kind,
    id: ++lastId,
    link: `link${lastId}`,
    rehearsed,
  });

  for (const call of calls) {
    const { kind, loop, ordering } = call.definition;
    const links = rehearse(call);
    const parameter = links && soleCallbackOf(call, links);
    if (parameter) {
      steps.push({ ...member(loop!.kinds[0], links[0]), parameter });
      continue;
    }
    const made = defineText(call, links === undefined, imports);
    if (ordering === "refines") {
      const { gathering } = rows.at(-1)!;
      checks.push(`${gathering} = ${gathering}.refinedBy(${made});`);
      continue;
    }
    const members = loop!.kinds.map((each, place) => member(each, links?.[place]));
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
    steps.push(...members.filter(mayAct));
    if (kind === "consumer") {
      return { checks, rows: [...rows, { steps: steps.slice(0, -1), sink: last }] };
    }
  }
  return { checks, rows: [...rows, { steps, sink: member(Kind.Yield) }] };
}
