import { realNow } from "../async/time.js";

/** Reading the clock costs more than a light job does, so a long loop reads it only this often. */
const READINGS = 2048;

/** The time that a loop over at most `length` values may take. */
export class TimeSlice {
  private readonly start = realNow();
  private readonly limitMs: number;
  private readonly stride: number;
  private untilReading: number;

  constructor(limitMs: number, length: number) {
    this.limitMs = limitMs;
    this.untilReading = this.stride = limitMs === Infinity ? length : Math.ceil(length / READINGS);
  }

  get elapsedMs(): number {
    return realNow() - this.start;
  }

  /** To be asked once after each value. */
  isOver(): boolean {
    if (--this.untilReading > 0) return false;
    this.untilReading = this.stride;
    return this.elapsedMs > this.limitMs;
  }
}
