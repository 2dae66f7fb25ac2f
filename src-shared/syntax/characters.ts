import type { Syntax } from './model';

/** Inclusive ranges of UTF-16 code units. */
export type CharRanges = readonly (readonly [first: number, last: number])[];

/** The blocks that hold letters. Coarse on purpose: exact Unicode classes make patterns slow to compile. */
export const NON_ASCII_LETTERS: CharRanges = [
  [0xaa, 0xaa],
  [0xb5, 0xb5],
  [0xba, 0xba],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x1fff],
  [0x2c00, 0x2dff],
  [0x3005, 0x3007],
  [0x3040, 0xd7ff],
  [0xf900, 0xfdff],
  [0xfe70, 0xfefc],
  [0xff10, 0xff19],
  [0xff21, 0xff3a],
  [0xff41, 0xff5a],
  [0xff66, 0xffdc],
];

/** Tables indexed by character have one entry for each ASCII character, and this one for all the others. */
export const OTHER = 128;
export const LINE_FEED = 10;

const ENCODED_PIECE = 4096;
const encoder = new TextEncoder();

/** The index in such a table of each character of a text. A loop reads these much faster than it does a string. */
export function slotsOfText(text: string): Uint8Array {
  const slots = new Uint8Array(text.length);
  for (let from = 0; from < text.length; from += ENCODED_PIECE) {
    const to = Math.min(from + ENCODED_PIECE, text.length);
    // Only ASCII fits, and UTF-8 leaves that as it is.
    if (encoder.encodeInto(text.slice(from, to), slots.subarray(from, to)).read === to - from) continue;
    for (let at = from; at < to; at++) slots[at] = Math.min(text.charCodeAt(at), OTHER);
  }
  return slots;
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isBlank = (code: number): boolean => code === 32 || code === 9;

function isLetter(code: number): boolean {
  if (code < OTHER) return (code | 32) >= 97 && (code | 32) <= 122;
  return NON_ASCII_LETTERS.some(([first, last]) => code >= first && code <= last);
}

export const isAlphanumeric = (code: number): boolean => isDigit(code) || isLetter(code);

/** ASCII that no one would take for part of a name. */
export const isPunctuation = (code: number): boolean => code < OTHER && code !== 95 && !isAlphanumeric(code);

export function lowerCode(code: number): number {
  if (code < OTHER) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

export const upperCode = (code: number): number => String.fromCharCode(code).toUpperCase().charCodeAt(0);

/** Writes out a set given in the schemas' notation, such as `0-9A-Z_--`. */
export function expandCharSet(notation: string): string {
  const codes = new Set<number>();
  for (let at = 0; at < notation.length; at++) {
    const first = notation.charCodeAt(at);
    const last = notation.charCodeAt(at + 2);
    codes.add(first);
    if (notation.startsWith('--', at)) at++;
    else if (notation[at + 1] === '-' && notation[at + 2] !== '-' && first <= last) {
      for (let code = first; code <= last; code++) codes.add(code);
      at += 2;
    }
  }
  return Array.from(codes, (code) => String.fromCharCode(code)).join('');
}

export class CharSet {
  private readonly ascii = new Uint8Array(OTHER);
  private readonly others = new Set<number>();

  constructor(
    characters: string,
    private readonly withLetters = false,
  ) {
    for (let at = 0; at < characters.length; at++) {
      const code = characters.charCodeAt(at);
      if (code < OTHER) this.ascii[code] = 1;
      else this.others.add(code);
    }
  }

  has(code: number): boolean {
    return code < OTHER ? this.ascii[code] === 1 : (this.withLetters && isLetter(code)) || this.others.has(code);
  }
}

/** The characters of a word in this language. Letters outside ASCII always count. */
export function wordCharacters(syntax: Syntax, set: 'words' | 'wordStart' = 'words'): CharSet {
  return new CharSet(syntax.sets[set].replace(/\s/g, ''), true);
}
