// The sliding period that `rateLimit` and `limiter` both keep.

import { badValue } from "../../../shim/checks.js";
import { now, Timer } from "../../async/time.js";
import { RingBuffer } from "../../collections/ring-buffer.js";
import { requireCount } from "../../contract/arguments.js";
import { requireFiniteDuration } from "../../contract/async-arguments.js";

export interface Rate {
  readonly count: number;
  readonly perMs: number;
}

export function requireRate(caller: string, { count, perMs }: Rate): Rate {
  const rate = {
    count: requireCount(caller, "count", count, 1),
    perMs: requireFiniteDuration(caller, "perMs", perMs),
  };
  if (rate.perMs === 0) throw badValue(caller, "perMs must be more than 0", perMs, RangeError);
  return rate;
}

/** Work that has started, and counts until its period ends. */
interface Period {
  weight: number;
  readonly endsAt: number;
  readonly timer: Timer;
}

/** A host's timer may fire this much early. A greater gap means that timers are faked, and the clock is not. */
const mostEarlyMs = 4;

/** Past this many periods, those that end in the same millisecond are joined, to save memory. */
const mostExactPeriods = 1024;

/**
 * Lets at most `count` of weight start in any `perMs`. A period is over when its timer and the clock
 * both say so, since real timers fire early and a clock may stand still under fake ones.
 */
export class RateWindow {
  private readonly rate: Rate;
  private readonly onRoom: () => void;
  private readonly periods = new RingBuffer<Period>();
  private readonly runningTimers = new Set<Timer>();
  /** The weight of the periods and of the reservations. */
  private used = 0;
  private reservations = 0;
  /** How far the clock has fallen behind the timers. */
  private lagMs = 0;

  /** `onRoom` is called when a refused reservation is worth trying again. */
  constructor(rate: Rate, onRoom: () => void) {
    this.rate = rate;
    this.onRoom = onRoom;
  }

  /** Takes room for `weight`, if there is any. Either `start` or `cancel` must follow. */
  reserve(weight: number): boolean {
    this.dropEndedPeriods();
    if (this.used + weight <= this.rate.count) {
      this.used += weight;
      this.reservations++;
      return true;
    }
    const oldest = this.periods.at(0);
    if (oldest && !oldest.timer.isRunning) this.awaitEnd(oldest);
    return false;
  }

  cancel(weight: number): void {
    this.reservations--;
    this.used -= weight;
  }

  /** Starts the period of a reservation. Unless it `isTimed`, it has no timer until work waits for it. */
  start(weight: number, isTimed: boolean): void {
    const { periods } = this;
    this.reservations--;
    let endsAt = this.endOfNewPeriod();
    if (periods.size >= mostExactPeriods) {
      endsAt = Math.ceil(endsAt);
      const newest = periods.at(-1)!;
      if (newest.endsAt === endsAt) {
        newest.weight += weight;
        return;
      }
    }
    const period = { weight, endsAt, timer: new Timer(Infinity) };
    periods.push(period);
    if (isTimed) this.awaitEnd(period);
  }

  /** Leaves no timer. The periods so far then end by the clock alone. */
  stopTimers(): void {
    for (const timer of this.runningTimers) timer.stop();
    this.runningTimers.clear();
  }

  private get time(): number {
    return now() + this.lagMs;
  }

  private endOfNewPeriod(): number {
    const { perMs } = this.rate;
    const reading = now();
    // The work begins a moment after this reading, which only a clock with fractions can show.
    const marginMs = Number.isInteger(reading) ? 0 : Math.min(1, perMs / 10);
    return reading + this.lagMs + perMs + marginMs;
  }

  private dropEndedPeriods(): void {
    const { periods } = this;
    for (let oldest; (oldest = periods.at(0));) {
      if (oldest.timer.isRunning || oldest.endsAt > this.time) return;
      this.used -= periods.shift()!.weight;
    }
    // Fractional weights leave a rounding error, which could keep out a weight of `count` for ever.
    if (this.reservations === 0) this.used = 0;
  }

  private awaitEnd(period: Period): void {
    const { timer, endsAt } = period;
    const setAt = now();
    // Hosts cut off the fraction of a delay.
    const ms = Math.ceil(Math.min(Math.max(endsAt - this.time, 0), this.rate.perMs));
    this.runningTimers.add(timer);
    timer.start(() => {
      const passedMs = now() - setAt;
      const leftMs = endsAt - this.time;
      if (leftMs > 0 && passedMs > 0 && passedMs >= ms - mostEarlyMs) return this.awaitEnd(period);
      // The whole millisecond keeps a rounding error from leaving the period unfinished.
      if (leftMs > 0) this.lagMs += Math.ceil(leftMs);
      this.runningTimers.delete(timer);
      this.onRoom();
    }, ms);
  }
}
