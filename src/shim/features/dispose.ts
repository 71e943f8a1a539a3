import { asyncIteratorPrototype } from "../async/host-prototype.js";
import { asyncDisposeMethod, disposeMethod, disposeSymbol } from "../dispose.js";
import { call, iteratorPrototype } from "../intrinsics.js";
import type { Feature, Probe } from "./feature.js";
import { probeSource } from "./probing.js";

const probe: Probe = {
  behaves(method) {
    const source = probeSource();
    call(method, source);
    return source.closings === "0";
  },
};

export const dispose: Feature = (host) => {
  for (const name of ["dispose", "asyncDispose"] as const) {
    const symbol = { value: disposeSymbol(name) };
    host.provideValue(["Symbol", Symbol], name, symbol, (value) => value === symbol.value);
  }
  host.provide(["Iterator.prototype", iteratorPrototype], disposeMethod(), () => probe);
  host.provide(
    ["AsyncIterator.prototype", asyncIteratorPrototype],
    asyncDisposeMethod(),
    () => probe,
  );
};
