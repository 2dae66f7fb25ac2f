import { emitPattern } from '../../../src-shared/editing/search/pattern/emit-pattern';
import type { ParsedPattern, PatternNode } from '../../../src-shared/editing/search/pattern/tree';
import { escapeRegex } from '../../../src-shared/editing/search/query';

/** A pattern for ripgrep that matches a file's bytes wherever the editor's matches its text, and seldom elsewhere. */
export interface Outline {
  readonly source: string;
  readonly crossesLines: boolean;
  /** It holds in code pages too, and not only in UTF-8. */
  readonly fitsCodePages: boolean;
}

const LINE_BREAK = String.raw`\r\n?|\n`;
/** A character outside ASCII, in UTF-8 or in any code page. */
const BEYOND_ASCII = String.raw`(?-u:[\x80-\xFF][\x30-\xFF]{0,3})`;
const ASCII = String.fromCharCode(...Array(128).keys());
const ASCII_MEMBERS = /^(?:\\d|[\w-]|\\u\{[0-7]?[\da-f]\})*$/;
/** The long s and the Kelvin sign, which a class of ASCII letters matches when case is ignored. */
const ASCII_TWINS = '\u017f\u212a';
/** In East Asian code pages these also occur inside characters, and are escaped with one that cannot be decoded. */
const TRAIL_BYTES = ASCII.match(/[0-9@-~]/g) ?? [];
const ESCAPED_TRAIL_BYTES = String.fromCharCode(...TRAIL_BYTES.map((char) => 0xdc00 + char.charCodeAt(0)));

/** Within these, ripgrep compiles it quickly and it fits on a Windows command line. */
const LIMITS = { depth: 40, copies: 200, length: 8000 };

const coded = (char: string): string => `\\x{${char.codePointAt(0)?.toString(16)}}`;

/** Ripgrep's Unicode tables may be older than ours, so it is told the cases of letters outside ASCII. */
export function withCases(char: string): string {
  const cases = [char, char.toLowerCase(), char.toUpperCase()].filter((one) => Array.from(one).length === 1);
  return char > '\x7f' && new Set(cases).size > 1 ? `[${cases.join('')}]` : escapeRegex(char);
}

/** A class of these ASCII characters, which are in order. */
function classOf(chars: readonly string[]): string {
  const isNext = (index: number): boolean =>
    chars[index]?.charCodeAt(0) === (chars[index - 1]?.charCodeAt(0) ?? -2) + 1;
  const members = chars.map((char, index) =>
    !isNext(index) ? coded(char) : isNext(index + 1) ? '' : `-${coded(char)}`,
  );
  return `[${members.join('')}]`;
}

function canBeEmpty(node: PatternNode): boolean {
  switch (node.kind) {
    case 'char':
    case 'set':
    case 'any':
    case 'grapheme':
      return false;
    case 'sequence':
      return node.items.every(canBeEmpty);
    case 'choice':
      return node.items.some(canBeEmpty);
    case 'group':
    case 'atomic':
      return canBeEmpty(node.body);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return true;
  }
}

class Outliner {
  crossesLines = false;
  fitsCodePages = true;

  constructor(private readonly parsed: ParsedPattern) {}

  /** `copies` is how often the repeats around it have ripgrep spell the node out. */
  node(node: PatternNode, depth = 0, copies = 1): string {
    if (depth > LIMITS.depth) return this.anything();
    const inner = (item: PatternNode): string => this.node(item, depth + 1, copies);
    switch (node.kind) {
      case 'char':
        return this.char(node.char, node.ignoreCase);
      case 'set':
        return this.set(
          node,
          !node.negated && node.classes.every((one) => !one.negated && ASCII_MEMBERS.test(one.members)),
        );
      case 'any':
        return this.set(node, false);
      case 'sequence':
        return node.items.map(inner).join('');
      case 'choice':
        return `(?:${node.items.map(inner).join('|')})`;
      case 'group':
      case 'atomic':
        return inner(node.body);
      case 'repeat': {
        const room = Math.floor(LIMITS.copies / copies);
        const [min, max] = [Math.min(node.min, room), node.max > room ? undefined : node.max];
        return `(?:${this.node(node.body, depth + 1, copies * Math.max(max ?? min, 1))}){${min},${max ?? ''}}`;
      }
      case 'anchor':
        return node.anchor.includes('word') ? '' : node.anchor.endsWith('start') ? '(?mR:^)' : '(?mR:$)';
      case 'backreference':
      case 'grapheme':
        return this.anything();
      case 'look':
      case 'keep':
        return '';
    }
  }

  private anything(): string {
    this.crossesLines = true;
    return '(?s-u:.)*';
  }

  private char(char: string, ignoreCase: boolean): string {
    if (char === '\n') {
      this.crossesLines = true;
      return `(?:${LINE_BREAK})`;
    }
    if (char > '\x7f') this.fitsCodePages = false;
    if (!char.isWellFormed()) return BEYOND_ASCII;
    return ignoreCase && char > ' ' ? `(?i:${withCases(char)})` : coded(char);
  }

  /** The editor's own engine is asked which characters the node takes. */
  private set(node: PatternNode, listsOnlyAscii: boolean): string {
    const { source, flags } = emitPattern({ ...this.parsed, root: node }, 'unicode');
    const takenFrom = (chars: string): string[] => chars.match(new RegExp(source, `g${flags}`)) ?? [];
    const taken = takenFrom(ASCII);
    const inLine = taken.filter((char) => char !== '\n');
    if (takenFrom(ESCAPED_TRAIL_BYTES).length > 0 && !TRAIL_BYTES.every((char) => taken.includes(char))) {
      this.fitsCodePages = false;
    }
    const ways = [
      ...(inLine.length > 0 ? [classOf(inLine)] : []),
      ...(inLine.length < taken.length ? [this.char('\n', false)] : []),
      ...(listsOnlyAscii && takenFrom(ASCII_TWINS).length === 0 ? [] : [BEYOND_ASCII]),
    ];
    return `(?:${ways.join('|')})`;
  }
}

/** Null if the pattern is too long, or may match in an empty file, which ripgrep never picks. */
export function outlineOf(parsed: ParsedPattern): Outline | null {
  if (canBeEmpty(parsed.root)) return null;
  const outliner = new Outliner(parsed);
  const source = outliner.node(parsed.root);
  const { crossesLines, fitsCodePages } = outliner;
  return source.length > LIMITS.length ? null : { source, crossesLines, fitsCodePages };
}
