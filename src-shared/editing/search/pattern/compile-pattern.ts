import { messageOf } from '../../../base/errors';
import type { Matcher } from '../collect-matches';
import { checkLength, type Query } from '../query';
import { INSIDE_WORD } from '../words';
import { emitPattern } from './emit-pattern';
import type { WordRange } from './emit-sets';
import { parsePattern } from './parse-pattern';
import { compileReplacement } from './replacement';

function named<T>(what: string, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    // The native engine's message quotes the translated pattern, which the user never wrote.
    const reason = error instanceof SyntaxError ? messageOf(error).split(': ').at(-1)?.toLowerCase() : messageOf(error);
    throw new Error(`Invalid ${what}: ${reason}`, { cause: error });
  }
}

/** Only translates the pattern and its replacement, so it is safe on any thread. Throws if either is invalid. */
export function compilePattern(query: Query, replacement?: string, words: WordRange = 'unicode'): Matcher {
  checkLength(query);
  const parsed = named('pattern', () => parsePattern(query.text, !query.matchCase));
  const { source, flags, groups, keeps, staysInLine } = named('pattern', () => emitPattern(parsed, words));
  // Checked here as well as after the match, so that `foo|foobar` goes on to its second alternative.
  const whole = query.wholeWord ? `${source}(?!${INSIDE_WORD})` : source;
  const regex = named('pattern', () => new RegExp(whole, `g${flags}${keeps.length > 0 ? 'd' : ''}`));
  const expand = replacement === undefined ? null : named('replacement', () => compileReplacement(replacement, parsed));

  const startOf = ({ index, indices }: RegExpExecArray): number =>
    indices ? Math.max(index, ...keeps.map((group) => indices[group]?.[0] ?? 0)) : index;
  const groupText = (match: RegExpExecArray, number: number): string | undefined =>
    number === 0 ? match[0].slice(startOf(match) - match.index) : match[groups[number] ?? -1];
  return { regex, startOf, staysInLine, replace: expand && ((match) => expand((number) => groupText(match, number))) };
}
