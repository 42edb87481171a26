import { arrayOf } from "../../source/arrays.ts";
import { hasNonAscii } from "./ascii.ts";

const CHUNK_PIECES = 2048;

/** The output so far. Pieces are joined a chunk at a time: adding each to one string would make a node for each. */
export class Text {
  length = 0;
  /** How many pieces have come since the last chunk. The rest of `pieces` is stale. */
  count = 0;
  private readonly pieces = arrayOf<string>();
  private readonly chunks = arrayOf<string>();
  private isAscii = true;

  add(piece: string): void {
    this.pieces[this.count++] = piece;
    this.length += piece.length;
  }

  addThree(first: string, second: string, third: string): void {
    const { pieces, count } = this;
    pieces[count] = first;
    pieces[count + 1] = second;
    pieces[count + 2] = third;
    this.count = count + 3;
    this.length += first.length + second.length + third.length;
  }

  /** Goes back to an earlier `count` and `length`, from since the last `settle`. */
  rewind(count: number, length: number): void {
    this.count = count;
    this.length = length;
  }

  /** Notes that nothing so far will be taken back. */
  settle(): void {
    if (this.count >= CHUNK_PIECES) this.endChunk();
  }

  /** The whole text, after `prefix` if some of it is not ASCII. */
  finish(prefix: string): string {
    this.endChunk();
    if (!this.isAscii) this.chunks.unshift(prefix);
    return this.chunks.join("");
  }

  private endChunk(): void {
    const chunk = this.pieces.fill("", this.count).join("");
    // After one long rule, each later chunk would have to pass over all its room.
    if (this.pieces.length > 2 * CHUNK_PIECES) this.pieces.length = CHUNK_PIECES;
    this.isAscii &&= !hasNonAscii(chunk);
    this.chunks.push(chunk);
    this.count = 0;
  }
}
