import { call } from "../intrinsics.js";
import { joinMethod } from "../sync/join.js";
import type { Feature } from "./feature.js";
import { helpers, prototypeOwner } from "./helpers.js";
import { probeSource, refuses } from "./probing.js";

export const join: Feature = (host) => {
  host.need(helpers);
  host.provide(prototypeOwner, joinMethod, () => ({
    behaves: (method) =>
      call(method, probeSource()) === "1,2,3" && refuses(method, TypeError, Symbol()),
  }));
};
