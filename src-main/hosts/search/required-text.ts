import { parsePattern } from '../../../src-shared/editing/search/pattern/parse-pattern';
import type { PatternNode } from '../../../src-shared/editing/search/pattern/tree';
import type { Query } from '../../../src-shared/editing/search/query';

/** Texts of which at least one must be there. None means that nothing is known. */
type Texts = readonly string[];

export interface RequiredTexts {
  readonly texts: Texts;
  readonly ignoreCase: boolean;
}

/** Line breaks differ on disk, and stray bytes and control characters cannot go on a command line. */
const UNSEARCHABLE = /[\p{Cc}\p{Cs}]/u;
/** Longer texts filter no better. */
const LONGEST = 100;
/** More would not fit on a Windows command line, with their other spellings. */
const LONGEST_IN_ALL = 1000;

const shortestOf = (texts: Texts): number => (texts.length > 0 ? Math.min(...texts.map(({ length }) => length)) : 0);

/** Any of the candidates is required. The one whose shortest text is longest lets the fewest files through. */
const bestOf = (candidates: readonly Texts[]): Texts =>
  candidates.reduce((best, texts) => (shortestOf(texts) > shortestOf(best) ? texts : best), []);

const inPlainText = (text: string): Texts =>
  bestOf(text.split(UNSEARCHABLE).map((run) => [Array.from(run).slice(0, LONGEST).join('')]));

function inSequence(items: readonly PatternNode[]): Texts {
  const letterOf = (item: PatternNode): string => (item.kind === 'char' ? item.char : '\n');
  // `b+` gives a run one more `b`, and then ends it.
  const spelled = items.map((item) =>
    item.kind === 'repeat' && item.min > 0 ? `${letterOf(item.body)}\n` : letterOf(item),
  );
  return bestOf([inPlainText(spelled.join('')), ...items.map(inNode)]);
}

function inNode(node: PatternNode): Texts {
  switch (node.kind) {
    case 'char':
      return inPlainText(node.char);
    case 'sequence':
      return inSequence(node.items);
    case 'choice': {
      const each = node.items.map(inNode);
      return each.every((texts) => texts.length > 0) ? [...new Set(each.flat())] : [];
    }
    case 'group':
    case 'atomic':
      return inNode(node.body);
    case 'look':
      return node.negative ? [] : inNode(node.body);
    case 'repeat':
      return node.min > 0 ? inNode(node.body) : [];
    default:
      return [];
  }
}

/**
 * Texts of which every file with a match holds at least one, or null if none are known. Ripgrep only picks the files;
 * the editor's own engine then decides, so that a pattern means the same in one file as in many.
 */
export function requiredTexts({ text, regex, matchCase }: Query): RequiredTexts | null {
  const parsed = regex ? parsePattern(text, !matchCase) : null;
  const texts = parsed ? inNode(parsed.root) : inPlainText(text);
  if (texts.length === 0 || texts.join('').length > LONGEST_IN_ALL) return null;
  return { texts, ignoreCase: parsed ? parsed.ignoresCase !== 'nowhere' : !matchCase };
}
