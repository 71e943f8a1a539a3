// The operators as methods of all iterators.

import type { Feature } from "../../shim/features/feature.js";
import { prototypeOwner } from "../../shim/features/helpers.js";
import type { Members } from "../../shim/members.js";
import { methodOperators } from "./method-operators.js";
import * as standard from "./operators/standard.js";

function createMethods(): Members {
  const members: Members = {};
  for (const [name, operator] of methodOperators()) {
    if (name in standard) continue;
    const { [name]: value } = {
      [name](this: unknown, ...args: unknown[]): unknown {
        return operator(this, ...args);
      },
    };
    members[name] = { value, writable: true, configurable: true };
  }
  return members;
}

/** Has no probes, so that a method of the same name from elsewhere is always replaced. */
export const syncExtensions: Feature = (host) => host.provide(prototypeOwner, createMethods());
