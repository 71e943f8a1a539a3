import { type Callback } from "../../../shim/checks.js";
import { compareOf, equalityOf, equalsOf, keyThenOptions } from "../../contract/arguments.js";
import { SeenKeys } from "../../gathering/key-index.js";
import { Kind } from "../../sync/kind.js";
import type { FoldLoop } from "../../sync/loop.js";
import { isFound, isMissing, searchFor } from "../elements/search.js";
import { orderChecker } from "./order-checker.js";
import type * as operators from "./sync.js";

export const containsLoop: FoldLoop<typeof operators.contains> = {
  kinds: [Kind.Filter, Kind.First],
  define(caller, wanted, options) {
    const equals = equalsOf(caller, options);
    return searchFor(caller, (value) => equals(value, wanted), isFound);
  },
};

export const allEqualLoop: FoldLoop<typeof operators.allEqual> = {
  kinds: [Kind.Filter, Kind.First],
  define(caller, ...args) {
    const [keyOf, options] = keyThenOptions(caller, args);
    const equals = equalsOf(caller, options);
    let firstKey: unknown;
    const differs: Callback = (value, index) => {
      if (index !== 0) return !equals(firstKey, keyOf(value, index));
      firstKey = keyOf(value, index);
      return false;
    };
    return searchFor(caller, differs, isMissing);
  },
};

export const allUniqueLoop: FoldLoop<typeof operators.allUnique> = {
  kinds: [Kind.Filter, Kind.First],
  define(caller, ...args) {
    const [keyOf, options] = keyThenOptions(caller, args);
    const seen = new SeenKeys(equalityOf(caller, options));
    return searchFor(caller, (value, index) => !seen.add(keyOf(value, index)), isMissing);
  },
};

export const isSortedLoop: FoldLoop<typeof operators.isSorted> = {
  kinds: [Kind.Filter, Kind.First],
  define(caller, ...args) {
    const [keyOf, options] = keyThenOptions(caller, args);
    const mayFollow = orderChecker(compareOf(caller, options));
    const isOutOfOrder: Callback = (value, index) => !mayFollow(keyOf(value, index), index);
    return searchFor(caller, isOutOfOrder, isMissing);
  },
};
