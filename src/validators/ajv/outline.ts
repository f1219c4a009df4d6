import { isEnclosing, peekPointer, type Row } from '../json-schema/error-row.js';

export const BLOCK = 256;

interface Block {
  /** The length of its shortest pointer. */
  shortest: number;
  hasEnclosing: boolean;
}

/** Sums up a row of errors in blocks, so that each batch need not search all the errors after it. */
export class Outline {
  private readonly blocks = new Map<number, Block>();

  constructor(readonly errors: Row) {}

  /** The `BLOCK` errors from `start`. */
  readBlock(start: number): Block {
    const known = this.blocks.get(start);
    if (known) return known;
    const block = { shortest: Number.MAX_SAFE_INTEGER, hasEnclosing: false };
    for (let index = start; index < start + BLOCK; index++) {
      const error = this.errors[index];
      block.shortest = Math.min(block.shortest, peekPointer(error).length);
      block.hasEnclosing ||= isEnclosing(error);
    }
    this.blocks.set(start, block);
    return block;
  }
}
