// Sums up a log by route. Only the totals are kept, so the log may be any size. It may be gzipped,
// and each of its lines is a record such as {"route":"/cart","status":200,"ms":70}.
//
//   node examples/log-report.mjs access.log.gz
//   node examples/log-report.mjs                  # Makes a sample, and reads that.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readJsonLines, textField } from "./json-lines.mjs";
import { writeSample } from "./log-sample.mjs";

function toRequest(object) {
  const route = textField(object, "route");
  const { status, ms } = object;
  if (!Number.isInteger(status)) throw new Error('"status" must be a whole number, with no quotes');
  if (!Number.isFinite(ms)) throw new Error('"ms" must be a number, with no quotes');
  return { route, status, ms };
}

async function report(path) {
  const skipped = new Map();
  function noteProblem({ line, problem }) {
    if (problem === undefined) return;
    if (!skipped.has(problem)) skipped.set(problem, { count: 0, firstLine: line });
    skipped.get(problem).count++;
  }

  const routes = await readJsonLines(path, toRequest)
    .tap(noteProblem)
    .map(({ record }) => record)
    .compact()
    .aggregateBy(
      "route",
      () => ({ requests: 0, failures: 0, totalMs: 0 }),
      ({ requests, failures, totalMs }, { status, ms }) => ({
        requests: requests + 1,
        failures: failures + (status >= 500 ? 1 : 0),
        totalMs: totalMs + ms,
      }),
    )
    .orderByDescending(([, totals]) => totals.requests)
    .toArray();

  const problems = [...skipped].map(
    ([problem, { count, firstLine }]) =>
      `Bad records: ${count}, the first on line ${firstLine}: ${problem}`,
  );
  if (routes.length === 0) {
    const summary = 'no line is a JSON object with a "route", and numbers for "status" and "ms"';
    throw new Error([summary, ...problems].join("\n"));
  }
  for (const [route, { requests, failures, totalMs }] of routes) {
    const meanMs = (totalMs / requests).toFixed(1);
    console.log(`${route}: ${requests} requests, ${failures} failed, ${meanMs} ms on average`);
  }
  for (const problem of problems) console.log(problem);
}

async function reportOnSample() {
  const folder = await mkdtemp(join(tmpdir(), "log-report-"));
  try {
    const path = join(folder, "access.log.gz");
    await writeSample(path, 600_000);
    await report(path);
  } finally {
    await rm(folder, { recursive: true });
  }
}

const [path] = process.argv.slice(2);
try {
  await (path === undefined ? reportOnSample() : report(path));
} catch (error) {
  console.error(`log-report: ${path ?? "sample"}: ${error.message}`);
  process.exitCode = 1;
}
