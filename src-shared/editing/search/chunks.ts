import type { Text } from '@codemirror/state';
import type { Query } from './query';

export const CHUNK_SIZE = 2 ** 20;
/** A string this short is made in memory that is used again and again, which is three times as fast. */
const SMALL_CHUNK_SIZE = 100_000;
/** How much a pattern sees before and after its chunk. */
export const REGEX_CONTEXT = 2 ** 16;
const MAX_LOOKAHEAD = 2 ** 24;

/** Matches start from `from` until before `to`. The text from `base` to `end` is needed to judge them. */
export interface Chunk {
  readonly base: number;
  readonly from: number;
  readonly to: number;
  readonly end: number;
}

/** Cuts a text up for one search, in which no match starts after `last`. */
export class Chunks {
  areSmall = false;
  private readonly context: number;
  private lookahead: number;

  constructor(
    private readonly text: Text,
    private readonly query: Query,
    private readonly last: number,
    private readonly size = CHUNK_SIZE,
  ) {
    this.context = query.regex ? REGEX_CONTEXT : query.text.length + 4;
    this.lookahead = this.context;
  }

  at(from: number): Chunk {
    return (this.areSmall ? this.ofWholeLines(from) : undefined) ?? this.withContext(from);
  }

  /** After a chunk that was too short to judge its last match, the next reaches further. */
  adjust(wasTooShort: boolean, mayBeSmall: boolean): void {
    if (wasTooShort && this.lookahead >= MAX_LOOKAHEAD) throw new Error('A match is longer than 16 million characters');
    this.lookahead = wasTooShort ? this.lookahead * 4 : this.context;
    this.areSmall = mayBeSmall && !wasTooShort;
  }

  /** Undefined where the lines are too long for it. */
  private ofWholeLines(from: number): Chunk | undefined {
    const { text } = this;
    const least = Math.min(from + Math.min(this.size, SMALL_CHUNK_SIZE), text.length);
    const [start, to] = [text.lineAt(from).from, text.lineAt(least).to + 1];
    if (from - start > this.context || to - least > REGEX_CONTEXT) return undefined;
    // A character on each side shows that the document goes on there.
    return { base: Math.max(start - 1, 0), from, to: Math.min(to, this.last + 1), end: Math.min(to + 1, text.length) };
  }

  private withContext(from: number): Chunk {
    const { text } = this;
    const to = Math.min(from + this.size, this.last + 1);
    let end = Math.min(to + this.lookahead, text.length);
    if (this.query.regex) end = Math.min(text.lineAt(end).to + 1, text.length, end + MAX_LOOKAHEAD);
    return { base: Math.max(from - this.context, 0), from, to, end };
  }
}
