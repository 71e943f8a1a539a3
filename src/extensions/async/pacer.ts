// A source that never waits would keep the event loop from turning, and so no timer could fire and no
// signal abort. Every so many pulls, a stage therefore asks the nearest pacer after it whether to wait.

import { ignore } from "../../shim/async/flow.js";
import { type AsyncStage, pacePullsWith, type Sink } from "../../shim/async/stage.js";
import { inNextTurn, realNow } from "./time.js";

/** How long a run may keep the event loop from turning. */
const sliceMs = 10;
/** A slice also ends after this many readings of a clock that does not move on. */
const mostStillReadings = 128;

/** Reading the clock costs as much as a light pull, so a stage asks less often while time is left. */
const mostPullsPerAsk = 32;
const mostLinksPerAsk = 4096;

/** Pulls `stage`, after a turn of the event loop if the nearest pacer wants one. */
function pullAfterAnyPause(stage: AsyncStage, sink: Sink): void {
  let links = 0;
  let link = stage;
  for (; !link.pause && link.reader && links < mostLinksPerAsk; links++) link = link.reader;
  const turn = stage.paused ?? link.pause?.(stage);
  if (!turn) {
    stage.pullsPerAsk = link.pause
      ? Math.min(stage.pullsPerAsk * 2, mostPullsPerAsk)
      : mostPullsPerAsk;
    // A long chain asks less often, to make up for the walk along it.
    stage.unpacedPulls = stage.pullsPerAsk - 1 + (links >> 2);
    return stage.pullNow(sink);
  }
  stage.pullsPerAsk = 1;
  // Until the last of the paused pulls has gone ahead, new ones queue behind it.
  const paused: Promise<void> = turn.then(() => {
    if (stage.paused === paused) stage.paused = undefined;
    stage.pullNow(sink);
  });
  stage.paused = paused;
}

/** The time for which work may go on. It starts at its first reading. */
class Slice {
  private usedMs = 0;
  private lastReading = Infinity;
  private stillReadings = 0;

  restart(): void {
    this.usedMs = this.stillReadings = 0;
    this.lastReading = Infinity;
  }

  isOver(): boolean {
    const reading = realNow();
    if (reading > this.lastReading) {
      this.usedMs += reading - this.lastReading;
      this.stillReadings = 0;
    } else this.stillReadings++;
    this.lastReading = reading;
    return this.usedMs >= sliceMs || this.stillReadings > mostStillReadings;
  }
}

/** Holds back the pulls of a stage and its sources, once the event loop has not turned for a slice. */
export class Pacer {
  private readonly stage: AsyncStage;
  private readonly sinceTurn = new Slice();
  private forSources = this.sinceTurn;
  private turn: Promise<void> | undefined = undefined;
  private endTurn: () => void = ignore;

  constructor(stage: AsyncStage) {
    this.stage = stage;
    stage.pause = (pulled) => this.pause(pulled);
    pacePullsWith(pullAfterAnyPause);
  }

  /** Gives the sources a whole slice from now. Pulls of the stage itself are held back as before. */
  spareSources(): void {
    if (this.forSources === this.sinceTurn) this.forSources = new Slice();
    this.forSources.restart();
  }

  stop(): void {
    this.stage.pause = undefined;
    this.endTurn();
  }

  private pause(pulled: AsyncStage): Promise<void> | undefined {
    // The turn is asked for at the start of a slice, so a run that waits by itself is never held back.
    this.turn ??= new Promise((resolve) => {
      const cancel = inNextTurn(() => this.endTurn());
      this.endTurn = () => {
        this.turn = undefined;
        this.endTurn = ignore;
        this.sinceTurn.restart();
        this.forSources.restart();
        cancel();
        resolve();
      };
    });
    const slice = pulled === this.stage ? this.sinceTurn : this.forSources;
    return slice.isOver() ? this.turn : undefined;
  }
}
