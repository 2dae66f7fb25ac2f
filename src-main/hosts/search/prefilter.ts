import { parsePattern } from '../../../src-shared/editing/search/pattern/parse-pattern';
import type { ParsedPattern } from '../../../src-shared/editing/search/pattern/tree';
import { escapeRegex, type Query } from '../../../src-shared/editing/search/query';
import { outlineOf, withCases, type Outline } from './outline-pattern';
import { requiredTexts, type RequiredTexts } from './required-text';

/** Bytes that no UTF-8 text holds. Such a file is in a code page, where the search text is spelled differently. */
const NOT_UTF8 = String.raw`(?-u:[\xC0\xC1\xF5-\xFF]|(?:^|[\x00-\x7F]|[\xC2-\xDF].|[\xE0-\xEF]..|[\xF0-\xF4]...)[\x80-\xBF]|(?:[\xC2-\xF4]|[\xE0-\xF4].|[\xF0-\xF4]..)(?:[^\x80-\xBF]|$))`;

/** The long s and the Kelvin sign are `s` and `k` in another case. These are their low bytes in UTF-16. */
const LOW_BYTES: Readonly<Record<string, string>> = { s: String.raw`[s\x7F]`, k: '[k*]' };
const HIGH_BYTES = String.raw`[\x00\x01!]`;
/** GB18030 is the one code page that has them. */
const TWINS_IN_GB18030 = String.raw`(?-u:\x81\x30\x97\x37|\x81\x36\xBF\x32)`;

/** UTF-16 without a byte-order mark: the letters, with the high byte of one neighbour between each two. */
function asUtf16(text: string, ignoreCase: boolean): string {
  const twinAt = (index: number): string | undefined =>
    ignoreCase ? LOW_BYTES[text.charAt(index).toLowerCase()] : undefined;
  const gapBefore = (index: number): string => (twinAt(index - 1) || twinAt(index) ? HIGH_BYTES : '\\x00');
  return Array.from(
    text,
    (char, index) => (index > 0 ? gapBefore(index) : '') + (twinAt(index) ?? escapeRegex(char)),
  ).join('');
}

/** A shorter text is in most files. */
const TELLING_LETTERS = 4;

const isAscii = (texts: readonly string[]): boolean => !/[^ -~]/.test(texts.join(''));

/** For files in UTF-8, and for those in a code page if the texts are ASCII. */
function outlineOfTexts({ texts, ignoreCase }: RequiredTexts): Outline {
  const spelled = texts.map((text) => Array.from(text, ignoreCase ? withCases : escapeRegex).join(''));
  return { source: anyOf(spelled, ignoreCase), crossesLines: false, fitsCodePages: isAscii(texts) };
}

const anyOf = (sources: readonly string[], ignoreCase: boolean): string =>
  `(?${ignoreCase ? 'i' : ''}:${sources.join('|')})`;

/** Any NUL would do, but ripgrep skips ahead much faster when it looks for texts. A single letter is in every file. */
function inUnmarkedUtf16(required: RequiredTexts | null): string {
  if (!required || !isAscii(required.texts) || required.texts.some(({ length }) => length < 2)) return '\\x00';
  const { texts, ignoreCase } = required;
  return anyOf(
    texts.map((text) => asUtf16(text, ignoreCase)),
    ignoreCase,
  );
}

/** Leaves out what stands before the required text, since ripgrep is fastest when a pattern starts with a text. */
function fromRequiredText(parsed: ParsedPattern, required: RequiredTexts | null): ParsedPattern {
  const { root } = parsed;
  const letters = Array.from(required?.texts[0] ?? '');
  if (root.kind !== 'sequence' || letters.length < TELLING_LETTERS) return parsed;
  const spelled = root.items.map((item) => (item.kind === 'char' ? item.char : ''));
  const start = spelled.findIndex((_, at) => letters.every((letter, index) => spelled[at + index] === letter));
  const kept = root.items[start - 1]?.kind === 'anchor' ? start - 1 : Math.max(start, 0);
  return { ...parsed, root: { ...root, items: root.items.slice(kept) } };
}

/** Ripgrep's arguments for picking every file in which the query can match, in any encoding. Null if it cannot tell. */
export function prefilterArguments(query: Query): string[] | null {
  const required = requiredTexts(query);
  // A pattern's outline leaves out its lookarounds, which may hold the text that tells most.
  const hasOwnOutline = query.regex && !(required && /\(\?<?=/.test(query.text));
  const own = hasOwnOutline ? outlineOf(fromRequiredText(parsePattern(query.text, !query.matchCase), required)) : null;
  const outline = own ?? (required && outlineOfTexts(required));
  if (!outline) return null;
  const patterns = [outline.source, inUnmarkedUtf16(required), outline.fitsCodePages ? TWINS_IN_GB18030 : NOT_UTF8];
  return [...(outline.crossesLines ? ['--multiline'] : []), ...patterns.map((pattern) => `--regexp=${pattern}`)];
}
