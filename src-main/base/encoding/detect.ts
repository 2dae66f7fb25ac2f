import { isUtf8 } from 'node:buffer';
import { findEncoding, isUnicode } from '../../../src-shared/base/encodings';
import type { DetectedEncoding, EncodingHints } from '../../../src-shared/protocol/documents';
import { likelyEastAsianEncodings } from './east-asian';
import { chardet } from './libraries';
import { BYTE_ORDER_MARKS, codecFor } from './transcoding';
import { utf8SequenceLength, withoutCutUtf8 } from './unicode-codecs';

const HEAD_BYTES = 4096;
const GUESS_BYTES = 32 * 1024;
/** Below this, out of 100, the statistics say nothing and the most common code page is the better bet. */
const LEAST_CONFIDENCE = 20;
const SURE_CONFIDENCE = 50;
const LEAST_ACCENTS = 6;
/** With fewer two-byte characters than this, the statistics often miss East Asian text. */
const ENOUGH_PAIRS = 50;
/** Fewer than this may well be accented letters. */
const LEAST_PAIRS = 4;
const OTHER_ALPHABETS = ['windows-1250', 'windows-1251', 'windows-1253', 'koi8-r'];
const SIGN = /(?!\p{ASCII})[\p{S}\p{Cs}]/u;
const ODD_WORD = new RegExp(
  [
    // Four accented letters in a row, a sign inside a word, a capital after a small letter, a mix of alphabets.
    /[\u00c0-\u017e]{4}/,
    /\p{L}(?!\p{ASCII})[\p{No}\p{Sc}\p{Cs}¿¯¶±]\p{L}/u,
    /(?!\p{ASCII})\p{Ll}\p{Lu}/u,
    /[a-z][\p{sc=Cyrillic}\p{sc=Greek}]+[a-z]/u,
    /[à-ÿ]\p{sc=Arabic}/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);
// Written as strings, which the build escapes. One such letter in a bundle would double the memory of its source.
const KANA = new RegExp('[ぁ-んァ-ー]', 'g');
const RUSSIAN = {
  letter: new RegExp('[а-яё]', 'gi'),
  vowel: new RegExp('[аеёиоуыэюя]', 'gi'),
  /** Greek shares the byte range, but hardly uses the bytes of these three. */
  notGreek: new RegExp('[аыя]'),
  oddWord: new RegExp('[а-яё][А-ЯЁ]|[a-z][а-я]{3}'),
};
const LATIN = /Western|European|Turkish/;
const FALLBACK = 'windows-1252';
/** XML, HTML, CSS, and the comments of Python, Ruby, Emacs and Vim. */
const DECLARATION = /(?:coding|charset)["']?\s{0,8}[:= ]\s{0,8}["']?([\w-]{3,20})/gi;
const NAME_AFTER_MARKER = /^[\s:="']{0,8}([\w-]{3,20})/;

export function hasMark(bytes: Buffer, encoding: string): boolean {
  const mark = BYTE_ORDER_MARKS[encoding];
  return mark !== undefined && bytes.subarray(0, mark.length).equals(mark);
}

/** Without a mark, UTF-16 shows by its zero bytes: those of spaces and line breaks are all on one side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  if (!head.includes(0) || head.length < 4) return undefined;
  const plainCount = (encoding: string): number => {
    const { text } = codecFor(encoding).decode(head, false);
    if (/(?![\t-\r\x1a\x1b])[\0-\x1f\p{Cs}\uffff]/u.test(text)) return 0; // eslint-disable-line no-control-regex
    const count = text.replace(/[^\t-~]/g, '').length;
    return count >= 2 ? count : 0;
  };
  const [little, big] = [plainCount('utf-16le'), plainCount('utf-16be')];
  // One-byte text with a NUL here and there also has a few such pairs, but it is otherwise plain ASCII.
  const zeros = head.filter((byte) => byte === 0).length;
  const readsAsBytes = head.every((byte) => byte === 0 || (byte >= 9 && byte < 0x7f)) && zeros < head.length / 4;
  if (readsAsBytes || Math.max(little, big) < zeros / 2) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function declaredEncoding(head: Buffer, markers: readonly string[] = []): string | undefined {
  const text = head.toString('latin1');
  const marked = markers
    .flatMap((marker) => text.split(marker).slice(1))
    .flatMap((rest) => {
      const found = NAME_AFTER_MARKER.exec(rest);
      return found ? [found] : [];
    });
  for (const [, name = ''] of [...marked, ...text.matchAll(DECLARATION)]) {
    const id = findEncoding(name)?.id;
    // The declaration was readable as single bytes, and these are not valid UTF-8, so a Unicode one is stale.
    if (id && !isUnicode(id)) return id;
  }
  return undefined;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  let balance = 0;
  for (let at = 0; at < bytes.length;) {
    const length = utf8SequenceLength(bytes, at);
    if (length !== 1) balance += length === 0 ? -1 : 1;
    at += length || 1;
  }
  return balance >= 0;
}

/** Source code is mostly ASCII, which would drown the few lines that tell code pages apart. */
function linesBeyondAscii(bytes: Buffer): Buffer {
  const pieces: Buffer[] = [];
  let size = 0;
  for (let at = 0; at < bytes.length && size < GUESS_BYTES; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue;
    const around = bytes.subarray(Math.max(0, at - 40), at + 1024);
    const offset = Math.min(at, 40);
    const from = around.lastIndexOf(0x0a, offset) + 1;
    const to = around.indexOf(0x0a, offset) + 1 || around.length;
    pieces.push(around.subarray(from, to));
    size += to - from;
    at += to - offset - 1;
  }
  return Buffer.concat(pieces);
}

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** Kana give Japanese away in samples too short for statistics. */
function readsAsJapanese(sample: Buffer, encoding: string): boolean {
  const { text } = codecFor(encoding).decode(sample, false);
  const kana = countOf(KANA, text);
  return text.isWellFormed() && kana >= 2 && kana * 4 >= countOf(/\P{ASCII}/gu, text);
}

/** Words of mostly lower-case letters with the usual share of vowels, in a sample too short for statistics. */
function readsAsRussian(sample: Buffer): boolean {
  const { text } = codecFor('windows-1251').decode(sample, false);
  const share = (pattern: RegExp): number => countOf(pattern, text) / countOf(/\P{ASCII}/gu, text);
  const vowels = share(RUSSIAN.vowel);
  if (!RUSSIAN.notGreek.test(text)) return false;
  return share(RUSSIAN.letter) > 0.9 && !RUSSIAN.oddWord.test(text) && vowels > 0.28 && vowels < 0.6;
}

function guessCodePage(sample: Buffer): string {
  const raw = sample.toString('latin1');
  // Western text has its accented letters one or two at a time; other alphabets have them in whole words.
  const inWords = /[\x80-\xff]{3}|([\x80-\xff][^]){3}/.test(raw);
  const matches = chardet().analyse(sample);
  if (inWords && (matches[0]?.confidence ?? 0) < SURE_CONFIDENCE) {
    const japanese = ['shift-jis', 'euc-jp'].find((encoding) => readsAsJapanese(sample, encoding));
    if (japanese) return japanese;
    const isOtherAlphabet = /Hebrew|Arabic/.test(findEncoding(matches[0]?.name ?? '')?.script ?? '');
    if (readsAsRussian(sample) && !(isOtherAlphabet && (matches[0]?.confidence ?? 0) >= LEAST_CONFIDENCE)) {
      return 'windows-1251';
    }
  }
  for (const { name, confidence } of matches) {
    const known = findEncoding(name);
    if (!known || isUnicode(known.id)) continue;
    const isLatin = LATIN.test(known.script);
    if (isLatin ? confidence < LEAST_CONFIDENCE : !inWords || confidence < LEAST_CONFIDENCE / 2) continue;
    if (!codecFor(known.id).decode(sample, false).text.isWellFormed() && confidence < SURE_CONFIDENCE) continue;
    // The Latin code pages are told apart by their accented letters, so a handful decides nothing.
    return known.id === 'iso-8859-1' || (isLatin && countOf(/[\x80-\xff]/g, raw) < LEAST_ACCENTS) ? FALLBACK : known.id;
  }
  return FALLBACK;
}

/** The best guess, and then any others that a short text leaves open. */
function guessEncodings(bytes: Buffer): string[] {
  const sample = linesBeyondAscii(bytes);
  const usual = isMostlyUtf8(bytes) ? 'utf-8' : guessCodePage(sample);
  const pairs = countOf(/[\x80-\xff][^]/g, sample.toString('latin1'));
  if (pairs >= ENOUGH_PAIRS && usual !== FALLBACK) return [usual];
  const shows = (pattern: RegExp, encoding: string): boolean =>
    pattern.test(codecFor(encoding).decode(sample, false).text);
  const alphabets = (): string[] => OTHER_ALPHABETS.filter((encoding) => !shows(ODD_WORD, encoding));
  const eastAsian = likelyEastAsianEncodings(sample);
  const script = findEncoding(usual)?.script ?? '';
  if (/Chinese|Japanese|Korean/.test(script)) return eastAsian.length > 0 ? eastAsian : [usual, ...alphabets()];
  const isLatin = LATIN.test(script);
  const others = isLatin && shows(ODD_WORD, usual) ? alphabets() : [];
  const isEastAsian =
    eastAsian.length > 0 && pairs >= LEAST_PAIRS && (isLatin || shows(ODD_WORD, usual) || shows(SIGN, usual));
  if (!isEastAsian) return [usual, ...eastAsian, ...others];
  return [...eastAsian, ...others, ...(pairs < 2 * LEAST_PAIRS ? [usual] : [])];
}

/** For bytes that are not valid UTF-8. `head` is the start of the file and `bytes` a part that has the trouble. */
export function detectLegacyEncoding(
  head: Buffer,
  bytes: Buffer,
  { preferred, markers }: EncodingHints,
): DetectedEncoding {
  const declared = declaredEncoding(head.subarray(0, HEAD_BYTES), markers);
  if (declared) return { encoding: declared, bom: false, reason: 'declared' };
  if (preferred && !isUnicode(preferred)) return { encoding: preferred, bom: false, reason: 'configured' };
  const [encoding = FALLBACK, ...alternatives] = guessEncodings(bytes);
  return { encoding, bom: false, reason: 'guessed', alternatives };
}

/** Trusts, in this order: the user's choice, a byte-order mark, valid UTF-8, a declaration, a guess. */
export function detectEncoding(bytes: Buffer, isWhole: boolean, hints: EncodingHints): DetectedEncoding {
  if (hints.chosen) return { encoding: hints.chosen, bom: hasMark(bytes, hints.chosen), reason: 'chosen' };
  const marked = Object.keys(BYTE_ORDER_MARKS).find((encoding) => hasMark(bytes, encoding));
  if (marked) return { encoding: marked, bom: true, reason: 'mark' };
  // Before UTF-8, because ASCII in UTF-16 is also valid UTF-8.
  const wide = unmarkedUtf16(bytes.subarray(0, HEAD_BYTES));
  if (wide) return { encoding: wide, bom: false, reason: 'guessed' };
  if (isUtf8(isWhole ? bytes : withoutCutUtf8(bytes))) return { encoding: 'utf-8', bom: false, reason: 'valid' };
  return detectLegacyEncoding(bytes, bytes, hints);
}

/** For a file of pure ASCII, which any of these reads alike: the encoding that new characters should get. */
export function encodingForAscii(head: Buffer, { preferred, markers }: EncodingHints): DetectedEncoding {
  const declared = declaredEncoding(
    Buffer.from(head.toString('latin1', 0, 256).split('\n', 2).join('\n'), 'latin1'),
    markers,
  );
  if (declared) return { encoding: declared, bom: false, reason: 'declared' };
  if (preferred && !isUnicode(preferred)) return { encoding: preferred, bom: false, reason: 'configured' };
  return { encoding: 'utf-8', bom: false, reason: 'valid' };
}

/** A stray NUL does not make a text binary; NULs among many other control bytes do. */
export function looksBinary(bytes: Buffer, encoding: string): boolean {
  const head = bytes.subarray(0, HEAD_BYTES * 2);
  if (encoding.startsWith('utf-16') || !head.includes(0)) return false;
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)).length;
  return controls > 4 && controls > head.length / 50;
}
