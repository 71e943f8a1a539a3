// Operators that keep some of the values, by what they are.

import { DONE } from "../../../shim/done.js";
import { lazy } from "../../async/operator.js";
import { give, routine } from "../../async/stages/routine.js";
import { SKIP, transform } from "../../async/stages/transform.js";
import { identity, requireCallback } from "../../contract/arguments.js";
import type { Twin } from "../../contract/bodies.js";
import { firstArgumentAs } from "../../contract/definition.js";
import { requireTypeTest } from "./type-test.js";
import type * as sync from "./sync.js";

export const reject: Twin<typeof sync.reject> = lazy("reject", (caller, predicate) => {
  const passes = requireCallback(caller, "predicate", predicate);
  return (source) => transform(source, passes, (passed, value) => (passed ? SKIP : value));
});

export const compact: Twin<typeof sync.compact> = lazy(
  "compact",
  () => (source) => transform(source, identity, (value) => value ?? SKIP),
);

export const ofType: Twin<typeof sync.ofType> = lazy("ofType", (caller, type) => {
  const isOfType = requireTypeTest(caller, type);
  return (source) => transform(source, identity, (value) => (isOfType(value) ? value : SKIP));
});

export const compress: Twin<typeof sync.compress> = lazy(
  "compress",
  (_caller, _selectors) =>
    (source, [flags]) =>
      routine([source, flags], function* () {
        for (let value, flag; (value = yield source) !== DONE && (flag = yield flags) !== DONE;) {
          if (flag) yield give(value);
        }
      }),
  { sources: firstArgumentAs("selectors") },
);
