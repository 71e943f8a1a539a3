import { testDepth } from "../unit/async-extensions/every-way/depth.mjs";
import { forbidUnhandledRejections } from "../unit/async-extensions/support/sources.mjs";
import { asMethods } from "../unit/async-extensions/support/ways.mjs";

describe("the depth of async operators as methods", () => {
  // Not at load, where another file checks what this import changes.
  before(() => import("iterwise/extensions/auto"));
  forbidUnhandledRejections();
  testDepth(asMethods);
});
