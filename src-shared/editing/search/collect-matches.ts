import type { ScanRequest, ScanResult } from './scanner';
import { INSIDE_WORD } from './words';

/** A query, ready to run. */
export interface Matcher {
  /** Global, and in Unicode mode. */
  readonly regex: RegExp;
  /** Later than the native match's start if the pattern has `\K`. */
  readonly startOf: (match: RegExpExecArray) => number;
  readonly staysInLine: boolean;
  /** Null in a search without a replacement. */
  readonly replace: ((match: RegExpExecArray) => string) | null;
}

/** How far a match that is cut short by the selection's end can look past it. */
const SEEN_PAST_SELECTION = 256;

const insideWord = new RegExp(INSIDE_WORD, 'uy');

function isInsideWord(text: string, index: number): boolean {
  insideWord.lastIndex = index;
  return insideWord.test(text);
}

const isPairAt = (text: string, index: number): boolean => (text.codePointAt(index) ?? 0) > 0xffff;

/** The same search, with matches that end by `end`: they must leave all that follows it. */
function stoppingAt(end: number, regex: RegExp, text: string): [RegExp, string] {
  const rest = Array.from(text.slice(end, end + 2 * SEEN_PAST_SELECTION)).slice(0, SEEN_PAST_SELECTION);
  return [new RegExp(`(?:${regex.source})(?=[^]{${rest.length}})`, regex.flags), text.slice(0, end) + rest.join('')];
}

export function collectMatches(matcher: Matcher, request: ScanRequest): ScanResult {
  const { query, to, limit, selectionEnd = Infinity } = request;
  let { text, from: position, continues, previousEnd } = request;
  let { regex } = matcher;
  const bounds: number[] = [];
  const replacements: string[] = [];
  const result = (next: number, starved = false): ScanResult => ({
    bounds: new Int32Array(bounds),
    replacements,
    next,
    starved,
    staysInLine: matcher.staysInLine,
  });
  while (bounds.length < limit * 2) {
    regex.lastIndex = position;
    const match = regex.exec(text);
    if (!match || match.index >= to || match.index > selectionEnd) return result(Math.max(position, to));
    const [start, end] = [matcher.startOf(match), match.index + match[0].length];
    if (end > selectionEnd && regex === matcher.regex) {
      [regex, text] = stoppingAt(selectionEnd, regex, text);
      continues = false;
      continue;
    }
    // `\Z` also takes the place before a last line break for the end.
    if (continues && end >= text.length - 1) return result(Math.max(match.index, position), true);
    const isRejected =
      // From the middle of a surrogate pair the native engine steps back, or finds an empty match there.
      match.index < position ||
      isPairAt(text, match.index - 1) ||
      (start === end && end === previousEnd) ||
      // A selection of whole lines ends at the start of a line that is not selected.
      (match.index === selectionEnd && text[selectionEnd - 1] === '\n') ||
      (query.wholeWord && (isInsideWord(text, start) || isInsideWord(text, end)));
    position = isRejected || end === match.index ? match.index + (isPairAt(text, match.index) ? 2 : 1) : end;
    if (isRejected) continue;
    previousEnd = end;
    bounds.push(start, end);
    if (matcher.replace) replacements.push(matcher.replace(match));
  }
  return result(position);
}
