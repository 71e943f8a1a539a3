import type { AsyncOperator } from "./operator.js";
import * as asyncOnly from "./operators/index.js";
import * as twins from "./twins/index.js";
import * as linqNames from "./twins/linq.js";

/** Every async operator that is offered as a method, by name. */
export function methodOperators(): [name: string, operator: AsyncOperator][] {
  return Object.entries({ ...twins, ...linqNames, ...asyncOnly }) as never;
}
