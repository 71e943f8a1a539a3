import * as iterwise from "iterwise";
import { specSuites } from "./spec-suites.mjs";

describe("pure", () => {
  for (const register of specSuites) register({ ...iterwise, installed: false });
});
