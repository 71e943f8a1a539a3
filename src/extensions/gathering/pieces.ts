// Growing one long array copies it again and again, each time into fresh pages. Pieces of this
// length stay in the young generation, and are copied once.
const PIECE_LENGTH = 8192;

/** Builds an array of unknown length. */
export class Pieces {
  declare private full: unknown[][] | undefined;
  declare private piece: unknown[];
  declare private length: number;

  constructor() {
    this.full = undefined;
    this.piece = [];
    this.length = 0;
  }

  push(value: unknown): void {
    this.piece[this.length++] = value;
    if (this.length === PIECE_LENGTH) this.startPiece();
  }

  toArray(): unknown[] {
    const { full, piece } = this;
    if (full === undefined) return piece;
    piece.length = this.length;
    return ([] as unknown[]).concat(...full, piece);
  }

  private startPiece(): void {
    (this.full ??= []).push(this.piece);
    this.piece = this.piece.slice();
    this.length = 0;
  }
}
