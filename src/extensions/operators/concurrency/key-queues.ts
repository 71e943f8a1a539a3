import { RingBuffer } from "../../collections/ring-buffer.js";

interface Place<Owner> {
  readonly owner: Owner;
  readonly key: unknown;
  readonly start: () => void;
  behind: Place<Owner> | undefined;
}

/** A queue for each key that is in use, in which only the first may work. An idle key takes no memory. */
export class KeyQueues<Owner> {
  private readonly lastByKey = new Map<unknown, Place<Owner>>();
  private readonly working = new Map<Owner, Place<Owner>>();
  private readonly due = new RingBuffer<Place<Owner>>();

  join(owner: Owner, key: unknown, start: () => void): void {
    const place: Place<Owner> = { owner, key, start, behind: undefined };
    const last = this.lastByKey.get(key);
    this.lastByKey.set(key, place);
    if (last) last.behind = place;
    else this.due.push(place);
  }

  /** Ends the turn of one that has started. */
  leave(owner: Owner): void {
    const { key, behind } = this.working.get(owner)!;
    this.working.delete(owner);
    if (behind) this.due.push(behind);
    else this.lastByKey.delete(key);
  }

  /** Starts those whose turn has come. `leave` does not, or a long queue would overflow the stack. */
  startDue(): void {
    for (let place; (place = this.due.shift());) {
      this.working.set(place.owner, place);
      place.start();
    }
  }
}
