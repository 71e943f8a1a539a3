/**
 * A string with storage of its own. An engine makes a slice point into the whole string, so one kept
 * line would keep its chunk. To slice a joined string, it must first copy that.
 */
const copyOf = (text: string): string => (" " + text).slice(1);

/** Cuts pieces of text into lines. It searches each piece once, however long a line grows. */
export class LineSplitter {
  private readonly caller: string;
  private readonly maxLength: number;
  /** With none, a line ends in LF, CRLF or CR. */
  private readonly separator: string | undefined;
  private text = "";
  private position = 0;
  /** Where the next of each kind of break is in `text`, or its length if there is none. */
  private nextLf = -1;
  private nextCr = -1;
  /** The start of the present line, from earlier pieces. */
  private partial = "";
  /** What to drop if it comes next: a byte order mark at the start, and LF after CR. */
  private skipped: string | undefined = "\uFEFF";
  private lineNumber = 1;

  constructor(caller: string, maxLength: number, separator: string | undefined) {
    this.caller = caller;
    this.maxLength = maxLength;
    this.separator = separator;
  }

  /** Takes the next piece, once `next` has found no more lines in the one before. */
  add(text: string): void {
    this.text = this.text.slice(this.position) + text;
    this.position = 0;
    this.nextLf = this.nextCr = -1;
  }

  /** The next whole line, if it has one. */
  next(): string | undefined {
    const { text, separator } = this;
    if (this.position >= text.length) return undefined;
    if (this.skipped !== undefined) {
      if (text[this.position] === this.skipped) this.position++;
      this.skipped = undefined;
    }
    const end = separator === undefined ? this.findBreak() : this.find(separator);
    const breakLength = separator === undefined ? 1 : separator.length;
    if (end === text.length) {
      // The last characters may be the start of a separator, so they stay for the next piece.
      this.partial = this.lineUpTo(Math.max(this.position, end - breakLength + 1));
      return undefined;
    }
    const line = this.lineUpTo(end);
    this.position += breakLength;
    if (end === this.nextCr) this.skipped = "\n";
    this.partial = "";
    this.lineNumber++;
    return copyOf(line);
  }

  /** The text after the final break, if there is any. */
  rest(): string | undefined {
    const line = this.lineUpTo(this.text.length);
    this.partial = "";
    return line === "" ? undefined : copyOf(line);
  }

  /** Moves on to `end`, and gives the present line as far as there. */
  private lineUpTo(end: number): string {
    const start = this.position;
    if (this.partial.length + end - start > this.maxLength) {
      throw new RangeError(
        `${this.caller}: line ${this.lineNumber} is longer than maxLength, which is ${this.maxLength}`,
      );
    }
    this.position = end;
    return this.partial + this.text.slice(start, end);
  }

  private findBreak(): number {
    if (this.nextLf < this.position) this.nextLf = this.find("\n");
    if (this.nextCr < this.position) this.nextCr = this.find("\r");
    return Math.min(this.nextLf, this.nextCr);
  }

  private find(wanted: string): number {
    const place = this.text.indexOf(wanted, this.position);
    return place < 0 ? this.text.length : place;
  }
}
