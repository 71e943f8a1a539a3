import type { Closing, Exit } from "../../../shim/async/exit.js";
import { ignore, wait } from "../../../shim/async/flow.js";
import type { AsyncStage, Outcome, Sink } from "../../../shim/async/stage.js";
import { allClosed, givingUp } from "../../async/closing.js";
import type { Outlet } from "../../async/stages/outlet.js";
import type { Task } from "../../async/task.js";
import { RingBuffer } from "../../collections/ring-buffer.js";

/** One source, with its last answer. */
interface Lane {
  readonly source: AsyncStage;
  /** Abandoned if the source is closed before it has ended or failed. */
  readonly task: Task | undefined;
  readonly receive: Sink;
  outcome: Outcome;
  value: unknown;
}

/** Sources that are read at once, with one pull of each in flight. Answers keep the order they came in. */
export class Lanes {
  /** Whether a source has failed. Its error waits for its turn, and nothing more is pulled. */
  hasFailed = false;
  private readonly outlet: Outlet;
  private readonly open = new Set<Lane>();
  private readonly idle = new RingBuffer<Lane>();
  private readonly ready = new RingBuffer<Lane>();
  private pending = 0;
  private isPulling = false;

  constructor(outlet: Outlet) {
    this.outlet = outlet;
  }

  /** How many of the sources have not ended. */
  get size(): number {
    return this.open.size;
  }

  /** Adds a source that the next call pulls. */
  add(source: AsyncStage): void {
    this.idle.push(this.createLane(source, undefined));
  }

  /** Adds a source, and pulls it at once. */
  start(source: AsyncStage, task?: Task): void {
    const { stage } = this.outlet;
    const lane = this.createLane(source, task);
    stage.attach(source);
    // The callback that gave the source may have ended the run.
    if (stage.exit) void this.close(givingUp(stage.exit.reason));
    else this.pull(lane);
  }

  /** While a call waits, pulls the sources that have no answer waiting, and gives the oldest answer. */
  serve(): void {
    const { outlet, idle } = this;
    while (idle.size > 0 && outlet.isWaiting && !this.hasFailed) this.pull(idle.shift()!);
    const lane = outlet.isWaiting ? this.ready.shift() : undefined;
    if (!lane) return;
    idle.push(lane);
    outlet.forward(lane.outcome, lane.value);
  }

  /** Closes the sources and then `others`, all at once. */
  close(exit: Exit, others: readonly AsyncStage[] = []): Closing {
    const closings = [...this.open].map(({ source, task, outcome }) =>
      task && outcome === "value" ? task.abandon(exit, source) : source.close(exit),
    );
    return allClosed([...closings, ...others.map((other) => other.close(exit))]);
  }

  private pull(lane: Lane): void {
    this.pending++;
    this.isPulling = true;
    lane.source.pull(lane.receive);
    this.isPulling = false;
  }

  private createLane(source: AsyncStage, task: Task | undefined): Lane {
    const arrive = (): void => {
      this.pending--;
      if (lane.outcome === "done") this.open.delete(lane);
      else this.ready.push(lane);
      this.outlet.advance();
    };
    const receive: Sink = (outcome, value) => {
      lane.outcome = outcome;
      lane.value = value;
      this.hasFailed ||= outcome === "error";
      // A source that answers at once would starve those that need a tick.
      if (this.isPulling && this.pending > 1 && outcome !== "done") wait(undefined, arrive, ignore);
      else arrive();
    };
    const lane: Lane = { source, task, receive, outcome: "value", value: undefined };
    this.open.add(lane);
    return lane;
  }
}
