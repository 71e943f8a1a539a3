import { iteratorPrototype } from "../intrinsics.js";
import { type HandOut, helpersUnder } from "./helper.js";

/** Hands out helpers that inherit from the host's %IteratorPrototype%. */
export const handOutUnderHost: HandOut = /* @__PURE__ */ helpersUnder(iteratorPrototype);
