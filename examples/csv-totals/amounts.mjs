// Reads amounts with either decimal mark. "1.250" is 1.25 in London and 1250 in Cologne.

const WITH_POINT = /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i;

const readWithPoint = (text) => (WITH_POINT.test(text) ? +text.replaceAll(/[, '’]/g, "") : NaN);
const swapMarks = (text) => text.replaceAll(/[.,]/g, (mark) => (mark === "." ? "," : "."));

/** Reads the amounts of one file, and learns from them which mark it has. */
export class AmountReader {
  #marks = ["point", "comma"];
  #settledBy;
  #firstInDoubt;

  constructor(mark) {
    if (mark === undefined) return;
    if (!this.#marks.includes(mark)) throw new Error('--decimal must be "point" or "comma"');
    this.#marks = [mark];
    this.#settledBy = "--decimal";
  }

  /** Gives the number that `text` is with each mark, or NaN where it is none. */
  read(text, line) {
    const plain = text.replace("\u2212", "-"); // The typographer's minus sign.
    const readings = { point: readWithPoint(plain), comma: readWithPoint(swapMarks(plain)) };
    const place = `line ${line}`;
    if (!Object.values(readings).some(Number.isFinite)) {
      throw new Error(`${place}: write "${text}" as a plain number, such as 1234.5`);
    }
    const marks = this.#marks.filter((mark) => Number.isFinite(readings[mark]));
    if (marks.length === 0) {
      const [mark] = this.#marks;
      throw new Error(
        `${place}: write "${text}" as a number with a decimal ${mark}, to agree with ${this.#settledBy}`,
      );
    }
    this.#marks = marks;
    if (marks.length === 1) this.#settledBy ??= place;
    else if (readings.point !== readings.comma) {
      this.#firstInDoubt ??= `${place}: "${text}" may be ${readings.point} or ${readings.comma}`;
    }
    return readings;
  }

  /** The mark of all that was read. Throws if that matters, and no amount has shown it. */
  decimalMark() {
    if (this.#marks.length === 1 || !this.#firstInDoubt) return this.#marks[0];
    throw new Error(`${this.#firstInDoubt}. Pass --decimal point or --decimal comma`);
  }
}
