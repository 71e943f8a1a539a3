// A frame is a source of a row that is running. It changes its variant in place, as when its turn
// comes and it is opened, so all variants are of one class.

import type { Cell } from "./cell.js";
import type { Reader } from "./reader.js";

class AnyFrame {
  /** The cell at which its values enter the row. */
  declare readonly entry: Cell;
  declare readonly below: Frame | undefined;
  declare array: readonly unknown[] | undefined;
  /** The place of the array's next value. */
  declare index: number;
  declare members: Iterator<unknown> | undefined;
  declare reader: Reader | undefined;
  /** Whether the reader is a row that has to be driven, since pulling it might overflow the stack. */
  declare isDriven: boolean;
  declare action: (() => void) | undefined;

  constructor(entry: Cell, below: Frame | undefined) {
    this.entry = entry;
    this.below = below;
    this.array = undefined;
    this.index = 0;
    this.members = undefined;
    this.reader = undefined;
    this.isDriven = false;
    this.action = undefined;
  }

  readArray(array: readonly unknown[]): void {
    this.array = array;
    this.action = this.reader = undefined;
  }

  /** Reads the built-in iterator of a Set or a Map, which has nothing to close. */
  readMembers(members: Iterator<unknown>): void {
    this.members = members;
    this.action = undefined;
  }

  read(reader: Reader, isDriven: boolean): void {
    this.reader = reader;
    this.isDriven = isDriven;
    this.action = undefined;
  }

  /**
   * Waits for its turn, and then calls `action`, which must give it values or take it off the stack.
   * `reader` is to be closed if the turn never comes.
   */
  wait(action: () => void, reader?: Reader): void {
    this.action = action;
    this.reader = reader;
  }
}

type Contents = Pick<AnyFrame, "array" | "members" | "reader" | "action">;

/** A frame with the given contents, and `undefined` for the others. */
type Holding<Held extends Partial<Contents>> = Omit<AnyFrame, keyof Contents> & {
  readonly [Name in keyof Contents]: Name extends keyof Held ? Held[Name] : undefined;
};

export type Frame =
  | Holding<{ array: readonly unknown[] }>
  | Holding<{ members: Iterator<unknown> }>
  | Holding<{ reader: Reader }>
  | Holding<{ action: () => void; reader: Reader | undefined }>;

/** Whoever makes a frame calls one of its methods at once, which settles its variant. */
export const Frame = AnyFrame as unknown as new (entry: Cell, below: Frame | undefined) => Frame;
