import "iterwise/auto";
import { specSuites } from "./spec-suites.mjs";

describe("installed", () => {
  const { Iterator, AsyncIterator } = globalThis;
  for (const register of specSuites) register({ Iterator, AsyncIterator, installed: true });
});
