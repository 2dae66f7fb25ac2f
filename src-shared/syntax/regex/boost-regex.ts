import { messageOf } from '../../base/errors';
import { NON_ASCII_LETTERS } from '../characters';
import { emitRegex, type NativeRegex } from './emit';
import { leadingCharacters, needsLineStart, verdictsByFirstCharacter } from './first-characters';
import { parseRegex, type RegexOptions } from './parse';

/** Lets a supervisor see which pattern is running, and keep runaway ones switched off. */
export interface PatternWatch {
  /** Element 0 holds the running pattern's `patternId`, or 0. It may be shared memory. */
  readonly running: Int32Array;
  readonly disabled: ReadonlySet<number>;
}

export const unwatched = (): PatternWatch => ({ running: new Int32Array(1), disabled: new Set() });

/** The same in every thread, and never 0. */
export function patternId(source: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < source.length; at++) hash = Math.imul(hash ^ source.charCodeAt(at), 0x01000193);
  return hash >> 2 || 1;
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const OTHER_LETTER = new RegExp(
  `[${NON_ASCII_LETTERS.map((range) => range.map((code) => String.fromCharCode(code)).join('-')).join('')}]`,
);

/** Whether a text has letters outside ASCII, and so needs the slower `unicode` form of a pattern. */
export const hasOtherLetters = (text: string): boolean => OTHER_LETTER.test(text);

/** Boost's Perl syntax as the source of a native `RegExp`. Throws if the pattern is invalid. */
function translateRegex(source: string, options: RegexOptions): NativeRegex {
  return emitRegex(parseRegex(source, options), options);
}

/** Why the pattern cannot be used, if it cannot. Nothing is matched. */
export function faultOfPattern(source: string, captures?: readonly string[]): string | undefined {
  try {
    const native = translateRegex(source, { ignoreCase: false, unicode: false, captures });
    new RegExp(native.source, native.flags);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

export interface CompileOptions extends Omit<RegexOptions, 'unicode'> {
  /** `y` matches at a position; `g` searches from it. */
  readonly flags: 'y' | 'g' | 'gd';
}

/** A schema's pattern, ready to run. It has a faster form for text whose letters are all ASCII. */
export class BoostRegex {
  /** See `verdictsByFirstCharacter`. */
  readonly verdicts: Uint8Array;
  /** See `leadingCharacters`. */
  readonly leading: readonly Uint8Array[];
  readonly atLineStart: boolean;
  private readonly id: number;
  private readonly groups: readonly number[];
  private readonly forAscii: RegExp;
  private forUnicode: RegExp | undefined;

  private constructor(
    private readonly source: string,
    private readonly options: CompileOptions,
    private readonly running: Int32Array,
  ) {
    const asciiOptions = { ...options, unicode: false };
    const parsed = parseRegex(source, asciiOptions);
    const native = emitRegex(parsed, asciiOptions);
    this.id = patternId(source);
    this.groups = native.groups;
    this.forAscii = new RegExp(native.source, native.flags + options.flags);
    this.atLineStart = needsLineStart(parsed.root);
    this.leading = leadingCharacters(parsed.root);
    this.verdicts = verdictsByFirstCharacter(parsed.root);
  }

  /** Null for a pattern that is invalid or switched off; `checkSyntax` and the supervisor report those. */
  static compile(source: string, options: CompileOptions, watch: PatternWatch): BoostRegex | null {
    if (watch.disabled.has(patternId(source))) return null;
    try {
      return new BoostRegex(source, options, watch.running);
    } catch {
      return null;
    }
  }

  get groupCount(): number {
    return this.groups.length - 1;
  }

  /** Where a group of the original pattern is found in a match; -1 if there is no such group. */
  indexOfGroup(number: number): number {
    return this.groups[number] ?? -1;
  }

  /** The end of the match, or -1. */
  end(text: string, at: number, unicode: boolean): number {
    const native = this.start(at, unicode);
    const found = native.test(text);
    this.running[0] = 0;
    return found ? native.lastIndex : -1;
  }

  exec(text: string, at: number, unicode: boolean): RegExpExecArray | null {
    const match = this.start(at, unicode).exec(text);
    this.running[0] = 0;
    return match;
  }

  private start(at: number, unicode: boolean): RegExp {
    const native = unicode ? (this.forUnicode ??= this.compileForUnicode()) : this.forAscii;
    native.lastIndex = at;
    this.running[0] = this.id;
    return native;
  }

  private compileForUnicode(): RegExp {
    const native = translateRegex(this.source, { ...this.options, unicode: true });
    return new RegExp(native.source, native.flags + this.options.flags);
  }
}
