// Judges runs against the exceptions.
import { EXCEPTIONS } from "./exceptions.mjs";

/** A run's count of passes, its problems, and the exception for each test that failed as listed. */
export function judge(engine, { mode, tests, crash }, exceptions = EXCEPTIONS) {
  const verdict = { passed: 0, excused: [], problems: [] };
  if (crash !== undefined) return { ...verdict, problems: [crash] };
  const listed = exceptions.filter((one) => one.engine === engine && one.modes.includes(mode));
  const ran = tests.filter(({ status }) => status !== "skipped");
  if (ran.length === 0) verdict.problems.push("no test ran");

  for (const { title, status, message } of ran) {
    const exception = listed.find(({ titles }) => titles.test(title));
    if (status === "failed" && exception) verdict.excused.push(exception);
    else if (status === "failed") verdict.problems.push(`${title}: ${message}`);
    else if (exception) verdict.problems.push(`${title}: passes, but is listed as an exception`);
    else verdict.passed++;
  }
  for (const { titles } of listed) {
    if (!ran.some(({ title }) => titles.test(title))) {
      verdict.problems.push(`the exception ${titles} matches no test`);
    }
  }
  return verdict;
}
