import type { Dialect } from '../tokenizer/dialect';
import { eachSpan } from '../tokenizer/spans';
import type { Tokenizer } from '../tokenizer/tokenizer';
import { ColouredText } from './coloured-text';
import { findLabels, type FoundLabel } from './find-labels';
import { Handover, isInherited, type Carry } from './handover';
import { commentRunScopes, indentScopes, markerScopes, sectionScopes, styleScopes } from './implied-scopes';
import { matchTags } from './match-tags';
import type { PartStructure } from './packed-part';
import type { PartContext } from './part-list';
import { firstIndex, type OverviewRange, type Scope } from './structure';

const LEAD_LENGTH = 1000;
// These are for a whole text; a part has its share.
const MAX_OVERVIEW_RANGES = 5000;
/** Minified code has millions of brackets. Past this many scopes, only those over several lines are kept. */
const MANY_SCOPES = 100_000;

/** Finds the labels and scopes of whole lines. It runs schemas' patterns, so use it only where it can be ended. */
export function analysePart(tokenizer: Tokenizer, text: string, { carry, isLast, share }: PartContext): PartStructure {
  const coloured = new ColouredText(tokenizer, text, carry ? (JSON.parse(carry) as Carry) : {});
  const handover = isLast ? undefined : new Handover();
  const { found, keywords } = findLabels(coloured);
  const tagged = matchTags(coloured, handover);
  const sections = sectionScopes(coloured, found, handover);
  const indented = [...tokenizer.dialects.values()]
    .filter((dialect) => hasIndentScopes(coloured, dialect))
    .flatMap((dialect) => indentScopes(coloured, dialect, handover));
  const paired =
    tagged.scopes.length > MANY_SCOPES * share
      ? tagged.scopes.filter((scope) => isInherited(scope) || coloured.lineEndAt(scope.from) < scope.to)
      : tagged.scopes;
  const styled = [...styleScopes(coloured, handover), ...commentRunScopes(coloured)];
  const closed = [...paired, ...indented, ...markerScopes(coloured, handover), ...sections.scopes, ...styled];
  const unfinished = handover?.unfinished ?? [];
  // What goes on holds what ends here, and a block holds what starts on its first line.
  const beyond = new Map(unfinished.map((scope) => [scope, text.length + (scope.kind === 'indent' ? 2 : 1)]));
  const endOf = (scope: Scope): number => beyond.get(scope) ?? scope.to;
  const scopes = [...closed, ...unfinished]
    .filter((scope) => !isInherited(scope))
    .sort((a, b) => a.from - b.from || endOf(b) - endOf(a));
  linkLabels(coloured, found, scopes, sections.byLabel);
  return {
    labels: found.map(({ label }) => label),
    scopes,
    errors: tagged.errors.filter(({ from }) => from >= 0),
    overview: overviewRanges(coloured, MAX_OVERVIEW_RANGES * share),
    keywords,
    unfinished,
    finished: closed.filter(isInherited),
    abandoned: tagged.errors.map(({ from }) => from).filter((from) => from < 0),
    carry: handover ? JSON.stringify(carryAfter(coloured, handover)) : '',
  };
}

function carryAfter({ tokenizer, endState, text, code }: ColouredText, { carry }: Handover): Carry {
  const lead = { text: text.slice(-LEAD_LENGTH), code: code.slice(-LEAD_LENGTH) };
  return { ...carry, state: tokenizer.save(endState), lead };
}

function hasIndentScopes({ dialects, carry }: ColouredText, dialect: Dialect): boolean {
  const { id, scopes } = dialect.syntax;
  if (carry.indents?.some(({ syntax }) => syntax === id)) return true;
  return dialects.includes(dialect) && scopes.some(({ kind }) => kind === 'indent');
}

function linkLabels(
  coloured: ColouredText,
  found: FoundLabel[],
  scopes: Scope[],
  sections: Map<FoundLabel, Scope>,
): void {
  const indexOf = new Map(scopes.map((scope, index) => [scope, index]));
  const nameable = scopes.filter(({ kind }) => kind === 'tags' || kind === 'indent');
  const byEnd = found.some(({ covers }) => covers === 2)
    ? nameable.toSorted((a, b) => a.close.from - b.close.from)
    : [];

  function startedBy({ label }: FoundLabel): Scope | undefined {
    const lineStart = coloured.lineStarts[coloured.lineAt(label.from) - 1] ?? 0;
    const next = firstIndex(nameable, (scope) => scope.from >= label.to);
    // The innermost that is still open where the label ends.
    for (let index = next - 1; index >= 0; index--) {
      const scope = nameable[index];
      if (!scope || (scope.from < label.from && (scope.kind !== 'indent' || scope.from < lineStart))) break;
      if (scope.to > label.to || scope.from === label.from) return scope;
    }
    const following = nameable[next];
    const gap = following?.kind === 'tags' ? coloured.trimmed(label.to, following.from) : undefined;
    return gap && gap.from === gap.to ? following : undefined;
  }

  function endedBy({ label }: FoundLabel): Scope | undefined {
    const scope = byEnd[firstIndex(byEnd, ({ close }) => close.from >= label.from)];
    return scope && scope.close.from < label.to ? scope : undefined;
  }

  for (const [index, one] of found.entries()) {
    const scope =
      sections.get(one) ?? (one.covers === 1 ? startedBy(one) : one.covers === 2 ? endedBy(one) : undefined);
    if (!scope) continue;
    one.label.scope = indexOf.get(scope) ?? -1;
    if (scope.label < 0 || (one.label.navigation && !found[scope.label]?.label.navigation)) scope.label = index;
  }
}

function overviewRanges({ tokenizer, spans, text }: ColouredText, limit: number): OverviewRange[] {
  const shown = tokenizer.stacks.map(({ nodes }) => {
    // What a style includes is inside its range, whatever the included style says of itself.
    const inner = nodes.slice(1);
    return inner.at(-1)?.style.overview === 0 ? undefined : inner.findLast(({ style }) => style.overview === 1);
  });
  const ranges: OverviewRange[] = [];
  eachSpan(spans, 0, text.length, (from, to, stack) => {
    const node = shown[stack];
    if (!node) return;
    const last = ranges.at(-1);
    if (last?.to === from && last.style === node.style.id) ranges[ranges.length - 1] = { ...last, to };
    else if (ranges.length < limit) ranges.push({ from, to, syntax: node.dialect.syntax.id, style: node.style.id });
  });
  return ranges;
}
