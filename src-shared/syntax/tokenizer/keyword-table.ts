import { OTHER } from '../characters';
import type { Dialect, Guard, StyleNode } from './dialect';

export interface KeywordEntry {
  /** Folded, with single spaces. */
  readonly text: string;
  readonly guard: Guard;
  readonly node: StyleNode;
}

const MIN_BUCKETS = 2048;
const NONE: readonly KeywordEntry[] = [];

/** Setting this bit makes the two cases of an ASCII letter alike; other letters are left out of the hash. */
export const addToHash = (hash: number, code: number): number =>
  (Math.imul(hash, 31) + (code < OTHER ? code | 32 : 0)) | 0;

/** Keywords by the hash of their first word, so that looking a word up makes no string. */
export class KeywordTable {
  private readonly buckets: (KeywordEntry[] | undefined)[];
  private readonly mask: number;
  /** Those that start with no word, by first character. */
  private readonly symbols: KeywordEntry[][] = [];

  /** The first entry that matches wins, so they come in order of precedence. */
  constructor(entries: readonly KeywordEntry[], dialect: Dialect) {
    // Roomy, so that a word which is no keyword nearly always finds an empty bucket.
    const size = 2 ** Math.ceil(Math.log2(Math.max(entries.length * 4, MIN_BUCKETS)));
    this.mask = size - 1;
    this.buckets = new Array<KeywordEntry[] | undefined>(size).fill(undefined);
    for (const entry of entries) {
      const { text } = entry;
      let hash = 0;
      let length = 0;
      while (length < text.length && dialect.words.has(text.charCodeAt(length))) {
        hash = addToHash(hash, text.charCodeAt(length++));
      }
      if (length === 0) for (const slot of dialect.firstSlots(text)) (this.symbols[slot] ??= []).push(entry);
      else (this.buckets[hash & this.mask] ??= []).push(entry);
    }
  }

  startingWithWord(hash: number): readonly KeywordEntry[] | undefined {
    return this.buckets[hash & this.mask];
  }

  startingWithSymbol(slot: number): readonly KeywordEntry[] {
    return this.symbols[slot] ?? NONE;
  }
}
