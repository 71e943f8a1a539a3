import { testDepth } from "./every-way/depth.mjs";
import { forbidUnhandledRejections } from "./support/sources.mjs";
import { directWays } from "./support/ways.mjs";

for (const [way, of] of Object.entries(directWays)) {
  describe(`the depth of async operators ${way}`, () => {
    forbidUnhandledRejections();
    testDepth(of);
  });
}
