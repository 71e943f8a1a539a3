// The libraries whose calls the tests run, by the heading of their column. Each takes expressions, and
// gives an outcome for each: `{ value }`, `{ errorName }`, or `{ lacks }` with what is not installed.
import { toJavaScript } from "../examples.mjs";
import { readPage } from "../pages.mjs";
import { inJavaScript } from "./javascript.mjs";
import { inPython } from "./python.mjs";

const javaScriptNames = `
const nums = [3, 1, 4, 1];
const words = ["fig", "pear", "plum"];
const isOdd = (n) => n % 2 === 1;`;

const [asyncBlock] = readPage("docs/coming-from-async.md").blocks;
const iterwiseParts = /^(import \{[^}]*\} from "iterwise|const limit = ).*/gm;
const asyncNames = toJavaScript(asyncBlock.code.replace(iterwiseParts, ""));

const rxImports = `
import {
  bufferTime, catchError, combineLatest, concatMap, debounceTime, defer, EMPTY, filter, firstValueFrom, flatMap, from,
  groupBy, interval, lastValueFrom, map, mergeMap, of, range, retry, share, switchMap, take, takeUntil, throttleTime,
  timeout, toArray,
} from "rxjs";
const all = (values) => lastValueFrom(values.pipe(toArray()));`;

const ixImports = `
import { count, defer, first, from, interval, merge, minBy, of, range, reduce, toArray, zip } from "ix/asynciterable";
import {
  buffer, bufferCountOrTime, catchError, concatMap, debounce, distinct, endWith, filter, finalize, flatMap, groupBy,
  map, retry, scan, skip, slice, startWith, switchMap, take, takeUntil, throttle, timeout, withAbort,
} from "ix/asynciterable/operators";`;

const pMapImports = `
import { toArray } from "ix/asynciterable";
import pMap, { pMapIterable, pMapSkip } from "p-map";`;

const pythonNames = `
nums = [3, 1, 4, 1]
is_odd = lambda n: n % 2 == 1`;

const python = { name: "Python 3.10", probe: "from itertools import pairwise" };

export const libraries = {
  lodash: inJavaScript(["lodash"], `import _ from "lodash"; ${javaScriptNames}`),
  remeda: inJavaScript(["remeda"], `import * as R from "remeda"; ${javaScriptNames}`),
  "es-toolkit/fp": inJavaScript(
    ["es-toolkit"],
    `import * as E from "es-toolkit/fp"; ${javaScriptNames}`,
  ),
  RxJS: inJavaScript(["rxjs"], rxImports + asyncNames),
  "p-limit": inJavaScript(
    ["p-limit"],
    `import pLimit from "p-limit"; const limit = pLimit(2); ${asyncNames}`,
  ),
  "p-queue": inJavaScript(
    ["p-queue"],
    `import PQueue from "p-queue"; const queue = new PQueue({ concurrency: 2 }); ${asyncNames}`,
  ),
  IxJS: inJavaScript(["ix"], ixImports + asyncNames),
  "p-map": inJavaScript(["p-map", "ix"], pMapImports + asyncNames),
  "p-retry": inJavaScript(["p-retry"], `import pRetry from "p-retry"; ${asyncNames}`),
  "p-throttle": inJavaScript(["p-throttle"], `import pThrottle from "p-throttle"; ${asyncNames}`),
  Python: inPython(
    `import heapq; from collections import Counter; from itertools import * ${pythonNames}`,
    [python, { name: "Python 3.12", probe: "from itertools import batched", pattern: /batched/ }],
  ),
  "more-itertools": inPython(`from more_itertools import * ${pythonNames}`, [
    python,
    { name: "more-itertools 10.3", probe: "from more_itertools import unique" },
  ]),
};
