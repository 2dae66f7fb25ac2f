import { checkLength, escapeRegex, type Query } from '../../../src-shared/editing/search/query';

export const MOST_MATCHES = 5000;

const WORD_CHARACTER = '[\\p{L}\\p{N}_]';

/** A place in one of several pieces of text. */
export interface Spot {
  readonly piece: number;
  readonly offset: number;
}

/** Finds plain text across the pieces. Any run of white space matches any other, since a page draws them alike. */
export function matchesIn(pieces: readonly string[], query: Query): { from: Spot; to: Spot }[] {
  checkLength(query);
  if (query.text.trim() === '') return [];
  const words = query.text.split(/\s+/).map(escapeRegex).join('(?<!\\s)\\s+');
  const source = query.wholeWord ? `(?<!${WORD_CHARACTER})${words}(?!${WORD_CHARACTER})` : words;
  let [piece, start] = [0, 0];
  /** Moves on to the piece that holds the character at `inside`. */
  const spotAt = (position: number, inside: number): Spot => {
    while (start + (pieces[piece]?.length ?? Infinity) <= inside) start += pieces[piece++]?.length ?? 0;
    return { piece, offset: position - start };
  };
  const matches = [];
  for (const { index, 0: text } of pieces.join('').matchAll(new RegExp(source, query.matchCase ? 'gu' : 'giu'))) {
    const end = index + text.length;
    if (matches.push({ from: spotAt(index, index), to: spotAt(end, end - 1) }) === MOST_MATCHES) break;
  }
  return matches;
}
