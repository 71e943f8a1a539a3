import { forbidUnhandledRejections } from "../support/sources.mjs";
import { testArguments } from "./arguments.mjs";
import { testCancellation } from "./cancellation.mjs";
import { testContext } from "./context.mjs";
import { testKeepOpen } from "./keep-open.mjs";
import { testStuckSources } from "./stuck.mjs";
import { testWaking } from "./waking.mjs";

/** What holds in every way of calling. `of` is one of support/ways.mjs. */
export function describeEveryWay(of) {
  forbidUnhandledRejections();
  describe("sources and values as arguments", () => testArguments(of));
  describe("keepOpen on an iterator", () => testKeepOpen(of));
  describe("stuck sources", () => testStuckSources(of));
  describe("cancellation", () => testCancellation(of));
  describe("async context", () => testContext(of));
  describe("the context of a reader that an outsider wakes", () => testWaking(of));
}
