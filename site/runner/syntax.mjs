// Reads a reader's code, in the browser.
import { parse } from "acorn";
import { transform } from "sucrase";

/** Every line stays where it was, with its comments. */
export const withoutTypes = (code) =>
  transform(code, { transforms: ["typescript"], disableESTransforms: true }).code;

export const parseModule = (code) =>
  parse(code, {
    ecmaVersion: "latest",
    sourceType: "module",
    locations: true,
    preserveParens: true,
  });
