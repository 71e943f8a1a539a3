import { createAbstractClass, identityAccessors } from "../abstract-class.js";
import type { Callback } from "../checks.js";
import { call, getPrototypeOf, iteratorPrototype } from "../intrinsics.js";
import type { HandOut } from "../sync/helper.js";
import { consumerMethods, fromMethod, lazyMethods } from "../sync/helper-methods.js";
import { handOutUnderHost } from "../sync/host-helper.js";
import { Stage } from "../sync/stage.js";
import { type Feature, globalOwner, holds, type Host, type Owner } from "./feature.js";
import { consumerProbe, fromProbe, lazyProbe, validArgument } from "./helper-probes.js";
import { probeSource } from "./probing.js";

/** What the other sync features build on. */
export interface Helpers {
  statics: Owner;
  handOut: HandOut;
  /** Whether an iterator has the one %IteratorHelperPrototype% that all lazy helpers share. */
  isHelper(iterator: unknown): boolean;
}

export const prototypeOwner: Owner = ["Iterator.prototype", iteratorPrototype];

const ownLazyMethods = /* @__PURE__ */ lazyMethods(handOutUnderHost);

function provideConstructor(host: Host): object {
  const ours = createAbstractClass("Iterator", iteratorPrototype);
  const isRight = (value: unknown): boolean =>
    typeof value === "function" && value.prototype === iteratorPrototype;
  host.provideValue(
    globalOwner,
    "Iterator",
    { value: ours, writable: true, configurable: true },
    isRight,
  );
  const { Iterator } = globalThis as { Iterator?: object };
  return isRight(Iterator) ? Iterator! : ours;
}

/**
 * Where the host's `map` stays, so does its helper prototype. Our stages then go inside a real
 * helper of the host's, since patching that prototype's `next` would slow all of them.
 */
function chooseHandOut(host: Host): HandOut {
  const { map } = iteratorPrototype as { map: Callback };
  const stays = host.isOurs(map) || (!host.force && holds(() => lazyProbe("map").behaves(map)));
  if (!stays || map === ownLazyMethods.map.value) return handOutUnderHost;
  return (stage) => call(map, handOutUnderHost(stage), (value: unknown) => value) as object;
}

export const helpers: Feature<Helpers> = (host) => {
  const constructor = provideConstructor(host);
  const statics: Owner = ["Iterator", constructor];
  const handOut = chooseHandOut(host);
  const helperPrototype: unknown = getPrototypeOf(handOut(new Stage()));
  const isHelper = (iterator: unknown): boolean => getPrototypeOf(iterator) === helperPrototype;

  host.provide(
    prototypeOwner,
    identityAccessors("Iterator", iteratorPrototype, constructor),
    (key) => ({
      // The setter must take any value, for another object.
      behaves: () => Reflect.set(iteratorPrototype, key, 1, {}),
      fits: (get) => get() === (key === "constructor" ? constructor : "Iterator"),
    }),
  );
  host.provide(statics, fromMethod(iteratorPrototype), () => fromProbe);
  host.provide(
    prototypeOwner,
    handOut === handOutUnderHost ? ownLazyMethods : lazyMethods(handOut),
    (key) => ({
      ...lazyProbe(key),
      fits: (method) => isHelper(call(method, probeSource(), validArgument(key))),
    }),
  );
  host.provide(prototypeOwner, consumerMethods, consumerProbe);
  return { statics, handOut, isHelper };
};
