// What a page does with a pool. `startWorker(name)` gives the first argument of `createPool`.
import { range, repeat } from "iterwise/extensions";
import { createPool } from "iterwise/parallel";

export function scenarios(startWorker) {
  const pool = createPool(startWorker("jobs"), { threads: 2 });
  const { jobs } = pool;

  /** The error of a query, and then the result of the next one. */
  async function failureOf(running) {
    const error = await running.catch((thrown) => thrown);
    const next = await pool.from([1, 2]).map(jobs.double).sum();
    return { error: String(error), cause: String(error.cause), next };
  }
  const failWith = (job, value = 1, options = {}) =>
    failureOf(pool.from([value], options).map(job).toArray());
  const failToLoad = (name) => failureOf(createPool(startWorker(name)).from([1]).count());

  /** An endless query, which ends only if the page's timers go on firing while it works. */
  async function endedByTimer(source, job) {
    const controller = new AbortController();
    const values = pool.from(source, { signal: controller.signal }).map(job).toAsync();
    let [ticks, hasStarted] = [0, false];
    const timer = setInterval(() => hasStarted && ++ticks === 20 && controller.abort("ticked"), 5);
    const outcome = await values.forEach(() => (hasStarted = true)).catch((reason) => reason);
    clearInterval(timer);
    return outcome;
  }

  return {
    counts: () => pool.from(range(1e5)).filter(jobs.isEven).countBy(jobs.lastDigit).toArray(),
    typed: () => pool.from(Float64Array.from(range(1e5))).sum(jobs.doubleLater),
    shared: () => pool.from(new Int32Array(new SharedArrayBuffer(400)).fill(2)).sum(),
    stream: () =>
      pool
        .from(new Blob(["abc"]).stream())
        .flatMap(jobs.same)
        .toArray(),
    views: () =>
      pool
        .from([{ body: new Uint8Array(1e5).subarray(8, 24) }], { context: { path: ["body"] } })
        .sum(jobs.sizeAt),
    heavy: () => endedByTimer(repeat(10), jobs.spin),
    light: () => endedByTimer(range(Infinity), jobs.double),
    lateJob() {
      const late = createPool(startWorker("late"), { threads: 1 });
      return late.from([1, 2]).map(late.jobs.double).sum(late.jobs.score);
    },
    async firstWordOutsideAPool() {
      const source = startWorker("page-worker");
      const worker = source instanceof URL ? new Worker(source, { type: "module" }) : source();
      const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
      worker.terminate();
      return data;
    },
    raise: () => failWith(jobs.raise, "caused"),
    exit: () => failWith(jobs.exit),
    crash: () => failWith(jobs.crash),
    missingJob: () => failWith(jobs.absent),
    badValue: () => failWith(jobs.same, document.body),
    badResult: () => failWith(jobs.makeFunction),
    abort: () => failWith(jobs.stickIfNegative, -1, { signal: AbortSignal.timeout(200) }),
    throwsAtLoad: () => failToLoad("throws"),
    rejectsAtLoad: () => failToLoad("rejects"),
    missingModule: () => failToLoad("absent"),
  };
}
