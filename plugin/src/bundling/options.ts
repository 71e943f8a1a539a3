import { badValue } from "../../../src/shim/checks.js";
import type { FilePattern } from "../types.cjs";

/** The options, checked and with their defaults. */
export interface Settings {
  readonly include: FilePattern[];
  readonly exclude: FilePattern[];
  readonly report: boolean;
}

const optionNames = ["include", "exclude", "report"];
export const dependencies: RegExp = /[\\/]node_modules[\\/]/;

const refusal = (rule: string, value: unknown): Error => badValue("unplugin-iterwise", rule, value);

function readPatterns(name: string, value: unknown): FilePattern[] {
  if (value === undefined) return [];
  return Array.from(Array.isArray(value) ? value : [value], (pattern: unknown) => {
    if (pattern instanceof RegExp || (typeof pattern === "string" && pattern !== ""))
      return pattern;
    throw refusal(`${name} must be a glob, a RegExp or an array of them`, pattern);
  });
}

export function readOptions(options: unknown = {}): Settings {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw refusal("options must be an object", options);
  }
  const stranger = Object.keys(options).find((name) => !optionNames.includes(name));
  if (stranger !== undefined)
    throw refusal("the options are include, exclude and report", stranger);

  const given: Record<string, unknown> = { ...options };
  const { report = false } = given;
  if (typeof report !== "boolean") throw refusal("report must be true or false", report);
  const include = readPatterns("include", given.include);
  const exclude = readPatterns("exclude", given.exclude);
  if (include.length === 0) exclude.push(dependencies);
  return { include, exclude, report };
}
