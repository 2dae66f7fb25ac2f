import { escapedChar, WORD, withOtherCases } from './classes';
import type { CharClass } from './tree';

const LATIN_1 = String.fromCharCode(...Array(256).keys());

/** The native engine looks a character up in a large class slowly, so the commonest ones get a small class first. */
function withShortcut(set: string, flags: string): string {
  const common = (LATIN_1.match(new RegExp(set, `g${flags}`)) ?? []).map(escapedChar).join('');
  return `(?:[${common}]|[^\\x00-\\xff](?<=${set}))`;
}

/** `latin-1` is twice as fast, and right for a text that has no other word characters. */
export type WordRange = 'latin-1' | 'unicode';

const LATIN_1_WORD = String.raw`\w\xaa\xb5\xba\xc0-\xd6\xd8-\xf6\xf8-\xff`;

export interface SetOptions {
  readonly negated: boolean;
  /** Lists both cases, for a pattern that cannot have the `i` flag. */
  readonly bothCases: boolean;
  readonly flags: string;
  readonly words: WordRange;
}

/** A native pattern for one character of any of the classes. */
export function emitSet(classes: readonly CharClass[], { negated, bothCases, flags, words }: SetOptions): string {
  const listed = classes.flatMap((one) => (one.negated ? [] : one.members)).join('');
  const parts = classes.filter((one) => one.negated);
  if (listed || parts.length === 0) parts.push({ members: listed, negated: false });
  const bracket = (members: string, isNegated: boolean): string =>
    `[${isNegated ? '^' : ''}${bothCases ? withOtherCases(members) : members}]`;
  const [only] = parts;
  // A lookahead, because alternatives that overlap would backtrack without end.
  const set =
    only && parts.length === 1
      ? bracket(only.members, only.negated !== negated)
      : `(?:(?${negated ? '!' : '='}${parts.map((part) => bracket(part.members, part.negated)).join('|')})[^])`;
  if (words === 'latin-1') return set.replaceAll(WORD.members, LATIN_1_WORD);
  return set.includes(WORD.members) ? withShortcut(set, flags) : set;
}

const EXTENDERS = String.raw`[\p{Grapheme_Extend}\p{Mc}\p{Emoji_Modifier}\u200d]*`;
const PICTURES = String.raw`\p{Extended_Pictographic}(?:${EXTENDERS}\u200d\p{Extended_Pictographic})*`;
const HANGUL = String.raw`[\u1100-\u115f]*(?:[\uac00-\ud7a3]|[\u1160-\u11a7])[\u1160-\u11a7]*[\u11a8-\u11ff]*`;

/** What a reader takes for one character: a letter with its accents, a flag, a family of emoji. */
export const GRAPHEME = String.raw`\p{Cc}|(?:\p{Regional_Indicator}{2}|${PICTURES}|${HANGUL}|[^])${EXTENDERS}`;
