import { createAbstractClass } from "../abstract-class.js";
import { asyncFromMethod, asyncHelperMethods, toAsyncMethod } from "../async/helper-methods.js";
import { asyncHelpersUnder } from "../async/helper.js";
import { asyncIteratorPrototype } from "../async/host-prototype.js";
import { type Feature, globalOwner } from "./feature.js";
import { helpers, prototypeOwner } from "./helpers.js";

export const async: Feature = (host) => {
  host.need(helpers);
  const name = "AsyncIterator";
  const present = (globalThis as { AsyncIterator?: object }).AsyncIterator;
  const constructor = host.isOurs(present)
    ? present!
    : createAbstractClass(name, asyncIteratorPrototype);
  // Where the host's prototype is out of reach, the first copy's stand-in serves them all.
  const { prototype } = constructor as { prototype: object };
  const handOut = asyncHelpersUnder(prototype);

  host.provide(globalOwner, { [name]: { value: constructor, writable: true, configurable: true } });
  host.provide([name, constructor], asyncFromMethod(prototype, handOut));
  host.provide([`${name}.prototype`, prototype], {
    constructor: { value: constructor, writable: true, configurable: true },
    ...asyncHelperMethods(handOut),
  });
  const tag = { value: name, writable: true, configurable: true };
  host.provideValue([`${name}.prototype`, prototype], Symbol.toStringTag, tag, (v) => v === name);
  host.provide(prototypeOwner, toAsyncMethod(handOut));
};
