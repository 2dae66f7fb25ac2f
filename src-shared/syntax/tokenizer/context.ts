import { OTHER } from '../characters';
import type { Ranked, Rule } from '../model';
import type { BoostRegex } from '../regex/boost-regex';
import { UNGUARDED, type Dialect, type Guard, type StyleNode } from './dialect';
import { KeywordTable } from './keyword-table';

/** Literal text or a pattern, with its conditions. */
export interface Token {
  readonly dialect: Dialect;
  /** Folded. Empty for a pattern. */
  readonly literal: string;
  readonly regex: BoostRegex | null;
  /** A literal such as `REM` may not be followed by more of a word. */
  readonly wholeWord: boolean;
  readonly guard: Guard;
}

export interface Opener {
  readonly token: Token;
  readonly rule: Rule;
  readonly node: StyleNode;
  /** -1 for any column. */
  readonly column: number;
  readonly firstOnLine: boolean;
  /** Whether a closer refers to the opener's groups. */
  readonly captures: boolean;
}

/** What can start inside one container. */
export interface Context {
  /** By first character, in order of precedence. */
  readonly openers: readonly (readonly Opener[])[];
  /** By first character, the `secondCharacters` of those openers. */
  readonly seconds: readonly (Uint8Array | undefined)[];
  readonly keywords: KeywordTable | null;
  readonly wordRules: readonly { readonly guard: Guard; readonly node: StyleNode }[];
  /** The styles allowed here that labels can make keywords for. */
  readonly labelStyles: ReadonlyMap<string, StyleNode>;
  readonly number: StyleNode | null;
  readonly operator: StyleNode | null;
}

export function compileToken(
  dialect: Dialect,
  token: Rule['open'],
  guard: Guard | null,
  captures?: string[],
): Token | null {
  if (!guard) return null;
  if (typeof token === 'string') {
    return { dialect, literal: dialect.fold(token), regex: null, wholeWord: /^\p{L}{2,}$/u.test(token), guard };
  }
  const regex = dialect.regex(token, { captures });
  return regex && { dialect, literal: '', regex, wholeWord: false, guard };
}

export function slotsOf({ dialect, literal, regex }: Token): number[] {
  return regex ? [...regex.verdicts.keys()].filter((slot) => regex.verdicts[slot]) : dialect.firstSlots(literal);
}

/** A table of the characters that can come second in these tokens. Undefined if any can, or there are no tokens. */
function secondCharacters(tokens: readonly Token[]): Uint8Array | undefined {
  if (tokens.length === 0) return undefined;
  const table = new Uint8Array(OTHER + 1);
  for (const { dialect, literal, regex } of tokens) {
    const second = regex?.leading[1];
    if (second) second.forEach((verdict, slot) => verdict && (table[slot] = 1));
    else if (literal.length > 1) for (const slot of [OTHER, ...dialect.firstSlots(literal.slice(1))]) table[slot] = 1;
    else return undefined;
  }
  return table;
}

const byRank = (a: Ranked, b: Ranked): number => b.layer - a.layer || a.line - b.line;

function compileOpener(rule: Rule, node: StyleNode): Opener[] {
  const { dialect } = node;
  const token = compileToken(dialect, rule.open, dialect.guard(rule));
  if (!token) return [];
  const groups = new Array<string>(token.regex?.groupCount ?? 0).fill('x');
  const patterns = rule.closers.flatMap((closer) => (closer.kind === 'regex' ? [closer.pattern] : []));
  // A range that could never close would swallow the rest of the file.
  if (patterns.some((pattern) => !dialect.regex(pattern, { captures: groups }))) return [];
  if (rule.closers.some((closer) => !dialect.guard(closer))) return [];
  const captures = groups.length > 0 && patterns.some((pattern) => /\\[1-9]/.test(pattern.source));
  return [{ token, rule, node, column: rule.startPos ?? -1, firstOnLine: rule.firstPos ?? false, captures }];
}

/**
 * `hosts` are the other syntaxes on the stack, whose rules may name this container. `peeked` are the styles on it that
 * a `peek` rule opened: they would otherwise open again at the same place.
 */
export function compileContext(container: StyleNode, hosts: readonly Dialect[], peeked: readonly StyleNode[]): Context {
  const { dialect } = container;
  const allowedIn = (owner: Dialect): StyleNode[] =>
    [...owner.styles.values()].filter((node) => owner.lists(node.style.openIn, container));
  const own = allowedIn(dialect);
  const nodes = [...hosts.flatMap(allowedIn), ...own].filter((node) => !peeked.includes(node));

  const conditional = (opener: Opener): number =>
    Number(opener.token.guard !== UNGUARDED || opener.column >= 0 || opener.firstOnLine);
  const foreign = (opener: Opener): number => Number(opener.node.dialect !== dialect);
  const openers = Array.from({ length: OTHER + 1 }, (): Opener[] => []);
  const ranked = nodes
    .flatMap((node) => node.style.rules.flatMap((rule) => compileOpener(rule, node)))
    .sort((a, b) => conditional(b) - conditional(a) || foreign(b) - foreign(a) || byRank(a.rule, b.rule));
  for (const opener of ranked) for (const slot of slotsOf(opener.token)) openers[slot]?.push(opener);

  const keywords = nodes
    .flatMap((node) =>
      node.style.keywords.flatMap((keyword) => {
        const guard = node.dialect.guard(keyword);
        return guard ? [{ text: dialect.fold(keyword.text.replace(/\s+/g, ' ')), guard, node, keyword }] : [];
      }),
    )
    .sort(
      (a, b) =>
        b.text.length - a.text.length ||
        Number(b.guard !== UNGUARDED) - Number(a.guard !== UNGUARDED) ||
        byRank(a.keyword, b.keyword),
    );
  const wordRules = nodes
    .flatMap((node) =>
      node.style.words.flatMap((word) => {
        const guard = node.dialect.guard(word, false);
        return guard ? [{ guard, node, word }] : [];
      }),
    )
    .sort((a, b) => Number(b.guard !== UNGUARDED) - Number(a.guard !== UNGUARDED) || byRank(a.word, b.word));

  const highlighted = new Set(dialect.syntax.labels.flatMap((label) => label.highlights.map(({ style }) => style)));
  const named = (id: string): StyleNode | null => own.find((node) => node.style.id === id) ?? null;
  return {
    openers,
    seconds: openers.map((some) => secondCharacters(some.map(({ token }) => token))),
    keywords: keywords.length > 0 ? new KeywordTable(keywords, dialect) : null,
    wordRules,
    labelStyles: new Map(own.filter(({ style }) => highlighted.has(style.id)).map((node) => [node.style.id, node])),
    number: named('number'),
    operator: named('operator'),
  };
}
