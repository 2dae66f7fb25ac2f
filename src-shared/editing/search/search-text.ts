import type { Text } from '@codemirror/state';
import { required } from '../../base/errors';
import { pause } from '../../base/time-limit';
import { CHUNK_SIZE, Chunks, REGEX_CONTEXT, type Chunk } from './chunks';
import type { Query } from './query';
import { scanPlainText } from './scan-plain-text';
import type { Scanner, ScanResult } from './scanner';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Where to search. */
export interface Area extends Span {
  /** Set if it lies in a selection that confines the search: a match is cut short there, where otherwise it is lost. */
  readonly selectionEnd?: number;
}

export interface Match extends Span {
  /** What it would be replaced with, if the search was given a replacement. */
  readonly insert?: string;
}

export interface Search {
  readonly text: Text;
  readonly query: Query;
  /** Runs regular expressions. Plain text is searched on this thread, in slices of time. */
  readonly scanner: Scanner;
  readonly signal: AbortSignal;
  readonly replacement?: string;
  readonly chunkSize?: number;
}

const TIME_SLICE_MS = 12;
/** How many chunks are sent before the answer to the first is there, so that cutting and scanning overlap. */
const SENT_AHEAD = { small: 6, large: 2 };

/** Without a time limit. The code that reads patterns is loaded for the first of them. */
export const scanHere: Scanner = async (request) =>
  request.query.regex ? (await import('./scan-chunk')).scanChunk(request) : scanPlainText(request);

/** The matches of one chunk, with `base` added to each bound giving a position in the document. */
type Batch = Pick<ScanResult, 'bounds' | 'replacements'> & { readonly base: number };

/** Finds up to `limit` matches that start in the span, ends included. The text never becomes one string. */
export async function* scanSpan(search: Search, span: Area, limit = Infinity): AsyncGenerator<Batch> {
  const { text, query, signal, replacement } = search;
  const scanner = query.regex ? search.scanner : scanHere;
  const chunks = new Chunks(text, query, span.to, search.chunkSize);
  // A search with a limit may end at any chunk, and would leave those sent ahead running.
  const isWhole = limit === Infinity;
  let [position, wanted, previousEnd] = [span.from, limit, -1];
  let rested = Date.now();
  let sent: (Chunk & { readonly result: Promise<ScanResult> })[] = [];

  const send = (from: number): void => {
    const chunk = chunks.at(from);
    const { base, to, end } = chunk;
    const piece = { text: text.sliceString(base, end), from: from - base, to: to - base, continues: end < text.length };
    const ends = { previousEnd: previousEnd - base, selectionEnd: (span.selectionEnd ?? Infinity) - base };
    const result = scanner({ ...piece, ...ends, query, replacement, limit: wanted }, signal);
    // It is never awaited if an earlier chunk fails or ends in the middle of a match.
    result.catch(() => undefined);
    sent.push({ ...chunk, result });
  };

  while (position <= span.to && wanted > 0) {
    signal.throwIfAborted();
    if (sent[0]?.from !== position || previousEnd === position) sent = [];
    const ahead = isWhole && query.regex && position > span.from ? SENT_AHEAD[chunks.areSmall ? 'small' : 'large'] : 1;
    for (let from = sent.at(-1)?.to ?? position; from <= span.to && sent.length < ahead; from = sent.at(-1)?.to ?? from)
      send(from);
    const { base, result: scanned } = required(sent.shift(), 'a chunk that was sent');
    const result = await scanned;
    signal.throwIfAborted();
    if (result.starved) sent = [];
    chunks.adjust(result.starved, isWhole && result.staysInLine);
    position = base + result.next;
    wanted -= result.bounds.length / 2;
    if (result.bounds.length > 0) {
      previousEnd = base + (result.bounds.at(-1) ?? 0);
      yield { ...result, base };
    }
    if (!query.regex && position <= span.to && wanted > 0 && Date.now() - rested > TIME_SLICE_MS) {
      await pause(0);
      rested = Date.now();
    }
  }
}

function matchAt({ base, bounds, replacements }: Batch, index: number): Match {
  return {
    from: base + (bounds[index * 2] ?? 0),
    to: base + (bounds[index * 2 + 1] ?? 0),
    insert: replacements[index],
  };
}

export const matchesOf = (batch: Batch): Match[] =>
  Array.from({ length: batch.bounds.length / 2 }, (_, index) => matchAt(batch, index));

/** Up to `limit` matches that lie wholly inside the spans, in order. */
export async function findAll(search: Search, spans: readonly Area[], limit = Infinity): Promise<Match[]> {
  const matches: Match[] = [];
  for (const span of spans) {
    for await (const batch of scanSpan(search, span, limit - matches.length)) {
      for (const match of matchesOf(batch)) if (match.to <= span.to) matches.push(match);
    }
  }
  return matches;
}

export const wholeOf = (text: Text): Span[] => [{ from: 0, to: text.length }];

/** The match that lies exactly on `place`, if there is one. */
export async function matchOn(search: Search, areas: readonly Area[], place: Span): Promise<Match | undefined> {
  const area = areas.find(({ from, to }) => from <= place.from && place.to <= to);
  if (!area) return undefined;
  const searchFrom = async (from: number, limit: number): Promise<Match | undefined> => {
    const matches = await findAll(search, [{ ...area, from: Math.max(from, area.from), to: place.to }], limit);
    return matches.find((match) => match.from === place.from && match.to === place.to);
  };
  const direct = await searchFrom(place.from, 1);
  if (direct || !search.query.regex || !search.query.text.includes('\\K')) return direct;
  // What stands before `\K` lies before the match, most often on its line.
  const lineStart = (position: number): number => search.text.lineAt(Math.max(position, 0)).from;
  return (
    (await searchFrom(lineStart(place.from), Infinity)) ??
    (await searchFrom(lineStart(place.from - REGEX_CONTEXT), Infinity))
  );
}

async function firstIn(search: Search, span: Area, skip: Span | null): Promise<Match | undefined> {
  const [first] = await findAll(search, [span], 1);
  if (!first || first.to !== skip?.to) return first;
  // An empty match is passed over under the caret, and at the end of the match that is selected.
  if (first.from !== skip.from && !(await matchOn(search, [{ ...span, from: skip.from }], skip))) return first;
  return (await findAll(search, [{ ...span, from: first.to + 1 }], 1))[0];
}

async function lastIn(search: Search, span: Area, skip: Span | null): Promise<Match | undefined> {
  const size = search.chunkSize ?? CHUNK_SIZE;
  for (let to = span.to; to >= span.from;) {
    // From a line's start, so that the matches are those that a forward search finds.
    const from = Math.max(search.text.lineAt(Math.max(to - size, 0)).from, span.from);
    let last: Match | undefined;
    for await (const batch of scanSpan(search, { ...span, from, to })) {
      for (let index = batch.bounds.length / 2 - 1; index >= 0; index--) {
        const match = matchAt(batch, index);
        if (match.to > span.to || (match.from === skip?.from && match.to === skip.to)) continue;
        last = match;
        break;
      }
    }
    if (last) return last;
    to = from - 1;
    if (to >= span.from) await pause(0);
  }
  return undefined;
}

export interface Found {
  readonly match: Match;
  /** The search went past the end, or backwards past the start. */
  readonly wrapped: boolean;
}

/** The next match after or before `start`, going round once. With `inclusive`, `start` itself may be the match. */
export async function findNearest(
  search: Search,
  spans: readonly Area[],
  start: Span,
  { backwards = false, inclusive = false } = {},
): Promise<Found | null> {
  const origin = backwards === inclusive ? start.to : start.from;
  const ahead = spans.map((span) =>
    backwards ? { ...span, to: Math.min(span.to, origin) } : { ...span, from: Math.max(span.from, origin) },
  );
  for (const wrapped of [false, true]) {
    const candidates = wrapped ? spans : ahead;
    for (const span of backwards ? candidates.toReversed() : candidates) {
      const match = await (backwards ? lastIn : firstIn)(search, span, wrapped || inclusive ? null : start);
      if (match) return { match, wrapped };
    }
  }
  return null;
}
