// The operators as methods of all async iterators.

import type { Feature } from "../../../installing/feature.js";
import { asyncHelperMethods } from "../../../shim/async/helper-methods.js";
import { asyncIteratorPrototype } from "../../../shim/async/host-prototype.js";
import { handOut } from "../../async/operator.js";
import { allOperators } from "../../generated/async-operators.js";
import { methodsFor } from "./members.js";

/** Has no probes, so that a method of the same name from elsewhere is always replaced. */
export const asyncExtensions: Feature = (host) =>
  host.provide(asyncIteratorPrototype, methodsFor(allOperators(), asyncHelperMethods(handOut)));
