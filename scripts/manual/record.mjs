// Runs a scenario against the built package, on fake timers, and notes when each thing happens.
import FakeTimers from "@sinonjs/fake-timers";
import { channel, fromAsync } from "iterwise/extensions";

const FAKED = ["setTimeout", "clearTimeout", "Date", "performance"];

const textOf = (value) => (Array.isArray(value) ? `[${value.join(",")}]` : String(value));

/** One line of a timeline. The `kind` of a mark is "value", "end", "error" or "closed". */
class Lane {
  start = Date.now();
  marks = [];

  constructor(label) {
    this.label = label;
  }

  /** Values of one moment share a mark. */
  mark(kind, value = "") {
    const last = this.marks.at(-1);
    if (kind === "value" && last?.at === Date.now()) last.text += `,${textOf(value)}`;
    else this.marks.push({ at: Date.now(), kind, text: textOf(value) });
  }
}

/** A source that gets each value at its time, whether or not the reader is ready for it. */
function timedSource(lane, times, prefix = "") {
  const values = channel({ capacity: Object.keys(times).length });
  let hasEnded = false;
  function give(name) {
    if (name === "end") {
      hasEnded = true;
      lane.mark("end");
      values.close();
    } else {
      lane.mark("value", prefix + name);
      void values.send(prefix + name);
    }
  }
  const timers = Object.entries(times).map(([name, ms]) => setTimeout(give, ms, name));
  return fromAsync(values).finalize(() => {
    for (const timer of timers) clearTimeout(timer);
    if (!hasEnded) lane.mark("closed");
  });
}

/** What a scenario's query may use. Each part that is used adds its lane. */
function partsOf({ sources, calls, inner, abortAt }, addLane) {
  const parts = {
    open: (value) => timedSource(addLane(`open(${value})`), inner, value),
    async work(value) {
      const lane = addLane(`work(${value})`);
      await new Promise((resolve) => setTimeout(resolve, calls[value]));
      lane.mark("value", value.toUpperCase());
      return value.toUpperCase();
    },
  };
  for (const [name, times] of Object.entries(sources)) {
    parts[name] = timedSource(addLane(name), times);
  }
  if (abortAt !== undefined) {
    const lane = addLane("signal");
    const controller = new AbortController();
    controller.signal.addEventListener("abort", () => lane.mark("value", "abort"));
    setTimeout(() => controller.abort(), abortAt);
    parts.signal = controller.signal;
  }
  return parts;
}

/** The lanes of one run, as `{ label, start, marks }`, with that of the result last. */
export async function record(scenario) {
  const clock = FakeTimers.install({ now: 0, toFake: FAKED });
  try {
    const lanes = [];
    const addLane = (label) => lanes[lanes.push(new Lane(label)) - 1];
    const result = new Lane("result");
    const run = scenario
      .query(partsOf(scenario, addLane))
      .forEach((value) => result.mark("value", value))
      .then(
        () => result.mark("end"),
        (error) => result.mark("error", error.name),
      );
    await clock.runAllAsync();
    await run;
    return [...lanes, result];
  } finally {
    clock.uninstall();
  }
}
