import type { Query } from './query';

/** One piece of a search. Offsets count from the start of `text`. */
export interface ScanRequest {
  readonly query: Query;
  /** The chunk with some text before and after it. */
  readonly text: string;
  /** Matches start at or after `from`, and before `to`. */
  readonly from: number;
  readonly to: number;
  /** Whether the document goes on after `text`. */
  readonly continues: boolean;
  readonly limit: number;
  readonly replacement?: string;
  /** Where the match before this piece ended. No empty match follows there. */
  readonly previousEnd?: number;
  /** In a search of a selection, where that ends. Matches stop there, though they can look beyond. */
  readonly selectionEnd?: number;
}

export interface ScanResult {
  /** The start and the end of each match, in turn. */
  readonly bounds: Int32Array;
  readonly replacements: readonly string[];
  /** Where the search goes on. */
  readonly next: number;
  /** The match at `next` ran into the end of `text`, so it needs more text to be judged. */
  readonly starved: boolean;
  /** The query sees nothing of other lines, so a chunk of whole lines needs no text around it. */
  readonly staysInLine: boolean;
}

/** Runs `scanChunk` somewhere. Requests may overlap. It rejects when `signal` aborts or the scan takes too long. */
export type Scanner = (request: ScanRequest, signal: AbortSignal) => Promise<ScanResult>;

export const timedOut = (seconds: number): string =>
  `Timed out after ${seconds} s: the pattern backtracks too much. Avoid nested repeats such as (a+)+.`;
