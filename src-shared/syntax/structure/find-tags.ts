import { isBlank, OTHER } from '../characters';
import type { ScopeRule, ScopeTag } from '../model';
import type { Dialect, Guard } from '../tokenizer/dialect';
import { LineCursor } from '../tokenizer/line-cursor';
import { eachSpan } from '../tokenizer/spans';
import type { StyleStack } from '../tokenizer/style-stack';
import type { ColouredText } from './coloured-text';
import type { Extent } from './structure';

/** One thing that a tag can mean. */
export interface TagRole {
  readonly role: 'open' | 'middle' | 'close';
  readonly rule: ScopeRule;
  readonly dialect: Dialect;
  readonly strict: boolean;
  /** Folded; empty in a dynamic scope. */
  readonly text: string;
  readonly guard: Guard;
}

export interface Tag extends Extent {
  readonly roles: readonly TagRole[];
  /** The folded word of a dynamic scope's tag. */
  readonly word: string;
}

interface TagTable {
  /** By first character. */
  readonly fixed: readonly (readonly TagRole[] | undefined)[];
  readonly dynamic: readonly TagRole[];
}

export function rolesOf(dialect: Dialect): TagRole[] {
  return dialect.syntax.scopes.flatMap((rule) => {
    const make = (role: TagRole['role'], tag: ScopeTag): TagRole[] => {
      const guard = dialect.guard(tag);
      const strict = (tag.strict ?? rule.strict) && !rule.decoration;
      return guard ? [{ role, rule, dialect, strict, text: dialect.fold(tag.text.replace(/\s+/g, ' ')), guard }] : [];
    };
    if (rule.kind === 'indent') return [];
    const closers = rule.kind === 'dynamic' && rule.closers.length === 0 ? [{ text: '' }] : rule.closers;
    return [
      ...make('open', rule.open),
      ...rule.middles.flatMap((tag) => make('middle', tag)),
      ...closers.flatMap((tag) => make('close', tag)),
    ];
  });
}

function tableFor(stack: StyleStack, roles: readonly TagRole[]): TagTable | null {
  const { containers } = stack;
  const allowed = roles.filter(({ role, rule, dialect }) =>
    containers.some((node) => dialect.lists(rule[`${role}In`], node)),
  );
  const fixed = new Array<TagRole[] | undefined>(OTHER + 1).fill(undefined);
  for (const role of allowed) {
    if (role.text) for (const slot of role.dialect.firstSlots(role.text)) (fixed[slot] ??= []).push(role);
  }
  return allowed.length === 0 ? null : { fixed, dynamic: allowed.filter((role) => !role.text) };
}

/** Visits the scope tags of a text in order. Where several match, the longest counts. */
export function findTags(coloured: ColouredText, visit: (tag: Tag) => void): void {
  const { text } = coloured;
  const roles = coloured.dialects.flatMap(rolesOf);
  if (roles.length === 0) return;
  const tables = coloured.tokenizer.stacks.map((stack) => tableFor(stack, roles));
  const line = new LineCursor(text);

  function startsStatement({ dialect }: TagRole, from: number): boolean {
    let at = from;
    while (at > line.start && isBlank(text.charCodeAt(at - 1))) at--;
    const { lineEnd } = dialect.syntax;
    return at === line.start || (!!lineEnd && text.endsWith(lineEnd, at)) || coloured.rangeAt(from)?.open.to === at;
  }

  function endOf(role: TagRole, from: number): number {
    const { dialect } = role;
    // "#" may be a word character and still be what opens the container.
    if (dialect.splitsWord(text, from) && coloured.rangeAt(from)?.open.to !== from) return -1;
    let to = role.text ? dialect.phraseEnd(text, from, role.text) : from;
    if (!role.text) while (to < text.length && dialect.words.has(text.charCodeAt(to))) to++;
    if (to <= from) return -1;
    line.moveToLineAt(from);
    if (role.rule.sentStart && !startsStatement(role, from)) return -1;
    return line.allows(role.guard, from, to) ? to : -1;
  }

  function tagAt(from: number, candidates: readonly TagRole[]): Tag | undefined {
    let to = -1;
    let found: TagRole[] = [];
    for (const role of candidates) {
      const end = endOf(role, from);
      if (end > to) [to, found] = [end, [role]];
      else if (end === to && end >= 0) found.push(role);
    }
    const [first] = found;
    return first && { from, to, roles: found, word: first.text ? '' : first.dialect.fold(text.slice(from, to)) };
  }

  let at = 0;
  eachSpan(coloured.spans, 0, text.length, (from, to, stack) => {
    const table = tables[stack];
    if (!table) return;
    for (at = Math.max(at, from); at < to; at++) {
      const fixed = table.fixed[Math.min(text.charCodeAt(at), OTHER)];
      let tag = fixed && tagAt(at, fixed);
      if (!tag && table.dynamic.length > 0) tag = tagAt(at, table.dynamic);
      if (!tag) continue;
      visit(tag);
      at = tag.to - 1;
    }
  });
}
