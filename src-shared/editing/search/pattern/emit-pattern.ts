import { escapedChar, rangeOf, WORD } from './classes';
import { emitSet, GRAPHEME, type WordRange } from './emit-sets';
import type { Anchor, CharClass, ParsedPattern, PatternNode } from './tree';

export interface NativePattern {
  readonly source: string;
  readonly flags: string;
  /** The native number of each of the pattern's groups. Atomic groups and `\K` take up native groups too. */
  readonly groups: readonly number[];
  /** The empty native groups that stand where the pattern has `\K`. */
  readonly keeps: readonly number[];
  /** No part of it, lookarounds included, takes a line break. */
  readonly staysInLine: boolean;
}

/** Always in Unicode mode, so that no match holds half a character. */
export function emitPattern(parsed: ParsedPattern, words: WordRange): NativePattern {
  // A backreference may come before its group, whose native number the first pass finds.
  const first = new Emitter(parsed, words, []).emit();
  return parsed.groupCount === 0 ? first : new Emitter(parsed, words, first.groups).emit();
}

function isWordRun(node: PatternNode | undefined): boolean {
  if (node?.kind === 'group' || (node?.kind === 'repeat' && node.min > 0)) return isWordRun(node.body);
  return node?.kind === 'set' && !node.negated && node.classes.every((one) => one === WORD) && node.classes.length > 0;
}

class Emitter {
  private readonly flags: string;
  private readonly groups = [0];
  private readonly keeps: number[] = [];
  private nativeGroups = 0;
  private staysInLine = true;
  private wordSource: string | undefined;

  constructor(
    private readonly parsed: ParsedPattern,
    private readonly words: WordRange,
    private readonly knownGroups: readonly number[],
  ) {
    this.flags = parsed.ignoresCase === 'everywhere' ? 'imu' : 'mu';
  }

  emit(): NativePattern {
    const source = this.node(this.parsed.root, false);
    return { source, flags: this.flags, groups: this.groups, keeps: this.keeps, staysInLine: this.staysInLine };
  }

  /** Inside a lookbehind the native engine runs `backwards`, from right to left. */
  private node(node: PatternNode, backwards: boolean): string {
    switch (node.kind) {
      case 'char':
        if (node.char === '\n') this.staysInLine = false;
        return this.needsBothCases(node) ? this.set([rangeOf(node.char)], false, true) : escapedChar(node.char);
      case 'set': {
        const source = this.set(node.classes, node.negated, this.needsBothCases(node));
        this.staysInLine &&= !new RegExp(source, this.flags).test('\n');
        return source;
      }
      case 'any':
        if (node.crossesLines) this.staysInLine = false;
        return node.crossesLines ? '[^]' : '[^\\n]';
      case 'grapheme':
        this.staysInLine = false;
        return this.atomic(() => GRAPHEME, backwards);
      case 'anchor':
        return this.anchor(node.anchor);
      case 'sequence':
        return this.sequence(node.items, backwards);
      case 'choice': {
        const sources = node.items.map((item) => this.node(item, backwards));
        // `\r\n|\n` is the same thing twice, which a repeat would try both ways at every line.
        const first = sources.indexOf(escapedChar('\n'));
        return `(?:${sources.filter((source, index) => index === first || source !== sources[first]).join('|')})`;
      }
      case 'group':
        this.groups[node.number] = ++this.nativeGroups;
        return `(${this.node(node.body, backwards)})`;
      case 'atomic':
        return this.atomic(() => this.node(node.body, backwards), backwards);
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negative ? '!' : '='}${this.node(node.body, node.behind)})`;
      case 'repeat': {
        const bounds = `{${node.min},${node.max === Infinity ? '' : node.max}}`;
        return `(?:${this.node(node.body, backwards)})${bounds}${node.lazy ? '?' : ''}`;
      }
      case 'backreference':
        if (this.needsBothCases(node))
          throw new Error('a backreference can ignore case only if the whole pattern does');
        return this.backreference(node.group);
      case 'keep':
        this.keeps.push(++this.nativeGroups);
        return '()';
    }
  }

  private needsBothCases({ ignoreCase }: { ignoreCase: boolean }): boolean {
    return ignoreCase && this.parsed.ignoresCase === 'in-parts';
  }

  private set(classes: readonly CharClass[], negated: boolean, bothCases: boolean): string {
    return emitSet(classes, { negated, bothCases, flags: this.flags, words: this.words });
  }

  private get word(): string {
    return (this.wordSource ??= this.set([WORD], false, false));
  }

  private sequence(items: readonly PatternNode[], backwards: boolean): string {
    const sources = items.map((item, index) => {
      const isEdge = item.kind === 'anchor' && item.anchor === 'word-edge';
      // Beside `\w`, only the other side of a `\b` is in question.
      if (isEdge && isWordRun(items[index + 1])) return `(?<!${this.word})`;
      if (isEdge && isWordRun(items[index - 1])) return `(?!${this.word})`;
      return this.node(item, backwards);
    });
    return sources.join('');
  }

  /** A lookaround never gives back what it matched, and a backreference then steps over that. */
  private atomic(body: () => string, backwards: boolean): string {
    const again = `(?:\\${++this.nativeGroups})`;
    return backwards ? `${again}(?<=(${body()}))` : `(?=(${body()}))${again}`;
  }

  private backreference(group: number | string): string {
    const { names, groupCount } = this.parsed;
    const numbers = typeof group === 'string' ? names.get(group) : group >= 1 && group <= groupCount && [group];
    if (!numbers) throw new Error(`there is no group ${group}`);
    return numbers.map((number) => `(?:\\${this.knownGroups[number]})`).join('');
  }

  /** Negative lookarounds throughout, since only they leave the native engine its fast search for the text beside. */
  private anchor(anchor: Anchor): string {
    switch (anchor) {
      // The native `^` and `$` also take U+2028 and U+2029 for line breaks, which the editor does not.
      case 'line-start':
        return '^(?<![^\\n])';
      case 'line-end':
        return '$(?![^\\n])';
      case 'text-start':
        return '^(?<![^])';
      case 'text-end':
        return '$(?![^])';
      case 'before-last-break':
        return '$(?![^\\n]|\\n[^])';
      case 'word-start':
        return `(?<!${this.word})(?!(?!${this.word}))`;
      case 'word-end':
        return `(?!${this.word})(?!(?<!${this.word}))`;
      case 'word-edge':
        return `(?!(?<=${this.word})${this.word}|(?<!${this.word})(?!${this.word}))`;
      case 'no-word-edge':
        return `(?!(?<=${this.word})(?!${this.word})|(?<!${this.word})${this.word})`;
    }
  }
}
