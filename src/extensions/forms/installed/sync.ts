// The operators as methods of all iterators.

import type { Feature } from "../../../installing/feature.js";
import { iteratorPrototype } from "../../../shim/intrinsics.js";
import { allOperators } from "../../generated/sync-operators.js";
import { methodsFor } from "./members.js";
import * as standard from "../../operators/standard/sync.js";

/** Has no probes, so that a method of the same name from elsewhere is always replaced. */
export const syncExtensions: Feature = (host) =>
  host.provide(iteratorPrototype, methodsFor(allOperators(), standard));
