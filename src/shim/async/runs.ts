// The order of `flatMap`'s output. Pulls of several inner iterators may be in flight, and any of
// them may turn out to be past its iterator's end. So a pull is matched with a call only once the
// lengths of all earlier iterators are known.

import { DONE } from "../done.js";
import type { Closing, Exit } from "./exit.js";
import type { Inner, InnerValues } from "./inner.js";
import { Slot } from "./slot.js";
import { AsyncStage, type Sink } from "./stage.js";

/** The pulls made of one inner iterator. */
interface CallGroup {
  readonly inner: AsyncStage | undefined;
  /** Those not yet delivered. Each has the sink of its call once the run is placed. */
  readonly pulls: Slot;
  pulled: number;
  /** Bounds on the iterator's length, from its answers so far. */
  atLeast: number;
  atMost: number;
  next: CallGroup | undefined;
}

function createRun(inner?: AsyncStage): CallGroup {
  const atMost = inner ? Infinity : 0;
  return { inner, pulls: new Slot(), pulled: 0, atLeast: 0, atMost, next: undefined };
}

const hasKnownLength = (run: CallGroup): boolean => run.atLeast >= run.atMost;

/** Pulls the newest run: for `sink`, or for a call that is not yet known. */
type Lane = (sink: Sink | undefined) => void;

/**
 * The calls that wait on a `flatMap`, and the row of runs that will answer them. A call is unmet while
 * no pull is in flight for it.
 */
export interface Runs {
  addCall(this: void, sink: Sink): void;
  /** Makes `inner` the newest inner iterator. */
  add(inner: Inner): void;
  /** Reads the newest inner iterator for one unmet call. It is false if it lacks either. */
  meetOne(): boolean;
  hasUnmet(): boolean;
  /** Gives "done" to all but `kept` of the unmet calls. The last calls are the ones left without. */
  giveUp(kept: number): void;
  /** Answers every call whose answer is there and whose position is certain. */
  deliver(): void;
  closeNewest(exit: Exit): Closing;
}

/**
 * `onChange` is called when there may be more to pull or to deliver. `onError` gets an inner
 * iterator's error, and passes it to the sink when its call may have it.
 */
export function createRuns(
  onChange: () => void,
  onError: (error: unknown, sink: Sink) => void,
): Runs {
  /** The calls that no pull has been matched with. */
  const calls = new Slot();
  /** Calls with their answers, set aside so that no sink runs while the queues are being changed. */
  const ready = new Slot();
  let unmet = 0;
  let newest = createRun();
  /** The newest run whose start in the output is certain. */
  let placed = newest;
  /** The values that follow the newest run, and are read with no run of their own. */
  let members: InnerValues | undefined;
  let spare: Lane | undefined;

  function addRun(inner: AsyncStage | undefined): void {
    members = undefined;
    if (inner) newest = newest.next = createRun(inner);
  }

  /** The next member. Where they have none to give, the rest of them gets a run. */
  function takeMember(from: InnerValues): unknown {
    const member = from.take();
    if (member === DONE) addRun(from.rest());
    return member;
  }

  /** Matches the pulls of a run with calls, for as long as the length of the run before is known. */
  function place(): void {
    for (let run = placed; run.next && hasKnownLength(run); run = placed) {
      const { pulls } = (placed = run.next);
      // Or one dead run in the old heap would keep all later ones through the young collections.
      run.next = undefined;
      for (let slot = pulls.next, next; slot !== pulls; slot = next) {
        ({ next } = slot);
        slot.sink = calls.shift();
        if (slot.outcome) ready.push(slot);
      }
    }
  }

  /** Turns the pulls from `first` on, which are past the end of their run, back into unmet calls. */
  function takeBack(run: CallGroup, first: Slot): void {
    for (let slot; slot !== first; unmet++) {
      slot = run.pulls.previous.remove();
      if (slot.sink) calls.next.push(slot);
    }
  }

  function pull(sink: Sink | undefined): void {
    const lane = spare ?? createLane();
    spare = undefined;
    lane(sink);
  }

  function createLane(): Lane {
    const slot = new Slot();
    let run: CallGroup;
    let position: number;
    const settle: Sink = (outcome, value) => {
      if (position >= run.atMost) return;
      if (slot.sink) {
        spare = lane;
        return slot.remove().sink!(outcome, value);
      }
      slot.outcome = outcome;
      slot.value = value;
    };
    const receive: Sink = (outcome, value) => {
      if (position >= run.atMost) return;
      if (outcome === "done") {
        run.atMost = position;
        takeBack(run, slot);
      } else {
        if (position >= run.atLeast) run.atLeast = position + 1;
        if (outcome === "value") settle(outcome, value);
        else onError(value, settle);
      }
      if (outcome !== "value" || placed !== newest) onChange();
    };
    const lane: Lane = (sink) => {
      run = newest;
      position = run.pulled++;
      run.pulls.push(slot).sink = sink;
      run.inner!.pull(receive);
    };
    return lane;
  }

  return {
    addCall(sink) {
      if (calls.isEmpty) {
        const member = members ? takeMember(members) : DONE;
        if (member !== DONE) return sink("value", member);
        if (newest.atMost === Infinity && placed === newest) return pull(sink);
      }
      calls.push(new Slot(sink));
      unmet++;
      onChange();
    },

    add(inner) {
      if (inner instanceof AsyncStage) return addRun(inner);
      place();
      // Members need no run if their start in the output is certain: they go straight to calls.
      if (placed === newest && hasKnownLength(newest)) members = inner;
      else addRun(inner.rest());
    },

    meetOne() {
      if (unmet === 0) return false;
      const member = members ? takeMember(members) : DONE;
      if (member !== DONE) {
        unmet--;
        calls.shift()("value", member);
        return true;
      }
      if (newest.atMost !== Infinity) return false;
      place();
      unmet--;
      pull(placed === newest ? calls.shift() : undefined);
      return true;
    },

    hasUnmet: () => unmet > 0,

    giveUp(kept) {
      for (let slot = ready; unmet > kept; unmet--) {
        slot = slot.push(calls.previous);
        slot.outcome = "done";
      }
    },

    deliver() {
      place();
      while (!ready.isEmpty) {
        const { outcome, value } = ready.next;
        ready.shift()(outcome!, value);
      }
    },

    closeNewest(exit) {
      members = undefined;
      return newest.inner?.close(exit);
    },
  };
}
