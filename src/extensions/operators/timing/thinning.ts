// Stages that drop values by the time at which they come. To know that time they read on while the
// reader is busy.

import type { AsyncStage, Outcome, Sink } from "../../../shim/async/stage.js";
import { DONE } from "../../../shim/done.js";
import { unlessStalled } from "../../async/closing.js";
import { Pacer } from "../../async/pacer.js";
import { Outlet } from "../../async/stages/outlet.js";
import { Timer } from "../../async/time.js";
import { RingBuffer } from "../../collections/ring-buffer.js";

/** Decides which values pass. */
interface Rule {
  /** Whether a period is running, in which the next value is held or dropped, and does not pass. */
  isInPeriod(): boolean;
  take(value: unknown): void;
  /** Stops its timers, and gives up the value that it holds, or `DONE`. */
  stop(): unknown;
}

type Pass = (value: unknown) => void;

/** How many values may wait for a busy reader. The next one counts as coming when there is room. */
const longestBacklog = 16;

function thinningStage(source: AsyncStage, createRule: (pass: Pass) => Rule): AsyncStage {
  const passed = new RingBuffer<unknown>();
  /** How far the last pull has got. */
  let pull: "pending" | "answered" | "judged" = "judged";
  let outcome: Outcome = "value";
  let value: unknown;

  const pass: Pass = (passing) => {
    if (passing === DONE) return;
    passed.push(passing);
    outlet.advance();
  };
  const rule = createRule(pass);
  const receive: Sink = (...answer) => {
    [outcome, value] = answer;
    pull = "answered";
    outlet.advance();
  };
  const step = (): void => {
    if (pull === "answered" && passed.size < longestBacklog + Number(rule.isInPeriod())) {
      pull = "judged";
      if (outcome === "value") rule.take(value);
      else pass(rule.stop());
    }
    if (outlet.isWaiting && passed.size > 0) {
      outlet.give(passed.shift());
      return outlet.advance();
    }
    if (pull !== "judged") return;
    if (outcome !== "value") return outlet.forward(outcome, value);
    pull = "pending";
    source.pull(receive);
  };
  const outlet: Outlet = new Outlet([source], step, (exit) => {
    rule.stop();
    pacer.stop();
    return source.close(unlessStalled(exit));
  });
  const pacer = new Pacer(outlet.stage);
  return outlet.stage;
}

class Debounce implements Rule {
  private readonly quiet: Timer;
  private readonly longestWait: Timer;
  private readonly pass: Pass;
  private held: unknown = DONE;

  constructor(pass: Pass, ms: number, maxWaitMs: number) {
    this.pass = pass;
    this.quiet = new Timer(ms);
    this.longestWait = new Timer(maxWaitMs);
  }

  isInPeriod(): boolean {
    return this.quiet.isRunning;
  }

  take(value: unknown): void {
    this.held = value;
    this.quiet.stop();
    this.quiet.start(this.onQuiet);
    if (!this.longestWait.isRunning) this.longestWait.start(this.onLongestWait);
  }

  stop(): unknown {
    const { held } = this;
    this.held = DONE;
    this.quiet.stop();
    this.longestWait.stop();
    return held;
  }

  private readonly onQuiet = (): void => this.pass(this.stop());

  private readonly onLongestWait = (): void => {
    const { held } = this;
    if (held === DONE) return;
    this.held = DONE;
    // The next wait counts from here and not from the next value, or the gaps would be too long.
    this.longestWait.start(this.onLongestWait);
    this.pass(held);
  };
}

class Throttle implements Rule {
  private readonly period: Timer;
  private readonly isTrailing: boolean;
  private readonly pass: Pass;
  private held: unknown = DONE;

  constructor(pass: Pass, ms: number, isTrailing: boolean) {
    this.pass = pass;
    this.period = new Timer(ms);
    this.isTrailing = isTrailing;
  }

  isInPeriod(): boolean {
    return this.period.isRunning;
  }

  take(value: unknown): void {
    if (!this.period.isRunning) {
      this.period.start(this.onPeriodOver);
      this.pass(value);
    } else if (this.isTrailing) {
      this.held = value;
    }
  }

  stop(): unknown {
    const { held } = this;
    this.held = DONE;
    this.period.stop();
    return held;
  }

  /** A trailing value starts a period, as any other does. */
  private readonly onPeriodOver = (): void => {
    const held = this.stop();
    if (held !== DONE) this.take(held);
  };
}

export function debounceStage(source: AsyncStage, ms: number, maxWaitMs: number): AsyncStage {
  return thinningStage(source, (pass) => new Debounce(pass, ms, maxWaitMs));
}

export function throttleStage(source: AsyncStage, ms: number, isTrailing: boolean): AsyncStage {
  return thinningStage(source, (pass) => new Throttle(pass, ms, isTrailing));
}
