// The scopes that have no tags. Given a `Handover`, each function leaves open what the end of the text has not closed.
import type { Style } from '../model';
import type { Dialect } from '../tokenizer/dialect';
import type { ColouredText, StyleRange } from './coloured-text';
import type { FoundLabel } from './find-labels';
import { EARLIER, MAX_HANDED_ON, type Handover } from './handover';
import { plainScope, point, type Extent, type Scope } from './structure';

const TAB_WIDTH = 8;
const COMMENT_STYLE = /comment|documentation/i;

export function indentScopes(coloured: ColouredText, dialect: Dialect, handover?: Handover): Scope[] {
  const { text, lineStarts } = coloured;
  const scopes: Scope[] = [];
  const { id } = dialect.syntax;
  const open = (coloured.carry.indents ?? [])
    .filter(({ syntax }) => syntax === id)
    .map(({ ticket, indent, hasBody }) => ({ indent, head: point(ticket), hasBody }));
  let contentEnd = EARLIER;
  const closeFrom = (indent: number): void => {
    for (let level = open.at(-1); level && level.indent >= indent; level = open.at(-1)) {
      open.pop();
      if (level.hasBody) scopes.push(plainScope('indent', level.head, point(contentEnd)));
    }
  };
  for (const [index, start] of lineStarts.entries()) {
    const content = coloured.trimmed(start, (lineStarts[index + 1] ?? text.length + 1) - 1);
    if (content.from === content.to) continue;
    const { nodes } = coloured.stackAt(content.from);
    const own = nodes.findIndex((node) => node.dialect === dialect);
    if (own < 0) {
      closeFrom(0);
      continue;
    }
    let indent = 0;
    for (let at = start; at < content.from; at++) indent += text[at] === '\t' ? TAB_WIDTH - (indent % TAB_WIDTH) : 1;
    const top = open.at(-1);
    // A comment at the margin ends nothing; nor do the later lines of a string or of a bracketed list.
    if (top && indent <= top.indent && nodes[own + 1]?.style.id === 'comment') continue;
    const range = coloured.rangeAt(content.from);
    const inRange = range?.node.dialect === dialect && range.open.from < start;
    if (!inRange && !')]}'.includes(text.charAt(content.from))) {
      closeFrom(indent);
      const parent = open.at(-1);
      if (parent) parent.hasBody = true;
      open.push({ indent, head: content, hasBody: false });
    }
    contentEnd = content.to;
  }
  if (handover) {
    const carried = open.splice(-MAX_HANDED_ON).map(({ indent, head, hasBody }) => {
      return { ticket: handover.keep(plainScope('indent', head, point(contentEnd))), syntax: id, indent, hasBody };
    });
    handover.carry.indents = [...(handover.carry.indents ?? []), ...carried];
  }
  closeFrom(0);
  return scopes;
}

/** From a line such as `#region` to its partner. */
export function markerScopes(coloured: ColouredText, handover?: Handover): Scope[] {
  const { text, lineStarts, unicode } = coloured;
  const { dialect } = coloured.tokenizer.stack(0).node;
  const [start, end] = dialect.syntax.foldMarkers?.map((marker) => dialect.regex(marker, { flags: 'g' })) ?? [];
  if (!start || !end) return [];
  const scopes: Scope[] = [];
  const open = (coloured.carry.markers ?? []).map(point);
  for (const from of lineStarts) {
    const to = coloured.lineEndAt(from);
    const line = text.slice(from, to);
    const head = end.exec(line, 0, unicode) && open.pop();
    if (head) scopes.push(plainScope('section', head, point(to)));
    else if (start.exec(line, 0, unicode)) open.push(coloured.trimmed(from, to));
  }
  if (handover) {
    const heads = open.slice(-MAX_HANDED_ON);
    handover.carry.markers = heads.map((head) => handover.keep(plainScope('section', head, coloured.end)));
  }
  return scopes;
}

/** HippoEDIT's schemas have no `fold`, and their comments fold all the same. */
const folds = ({ id, fold }: Style): boolean => fold ?? COMMENT_STYLE.test(id);

export function styleScopes(coloured: ColouredText, handover?: Handover): Scope[] {
  const scopeOf = ({ node, open, close }: StyleRange): Scope => plainScope('style', open, close, node.style.id);
  const goesOn = ({ close }: StyleRange): boolean => handover !== undefined && close === coloured.end;
  if (handover) handover.carry.ranges = coloured.ranges.filter(goesOn).map((range) => handover.keep(scopeOf(range)));
  return coloured.ranges
    .filter(
      (range) => folds(range.node.style) && !goesOn(range) && coloured.lineEndAt(range.open.from) < range.close.from,
    )
    .map(scopeOf);
}

/** Two or more line comments, each alone on its line and right under the one before. */
export function commentRunScopes(coloured: ColouredText): Scope[] {
  const runs: { first: StyleRange; last: StyleRange; column: number }[] = [];
  for (const range of coloured.ranges) {
    const { node, open, close } = range;
    if (close.to > close.from || !COMMENT_STYLE.test(node.style.id) || node.style.fold === false) continue;
    const lineStart = coloured.lineStarts[coloured.lineAt(open.from) - 1] ?? 0;
    const isAlone = coloured.trimmed(lineStart, open.to).from >= open.from;
    if (!isAlone || coloured.lineEndAt(open.from) !== close.to) continue;
    const run = runs.at(-1);
    const column = open.from - lineStart;
    if (run?.last.node === node && run.last.close.to + 1 === lineStart && run.column === column) run.last = range;
    else runs.push({ first: range, last: range, column });
  }
  return runs
    .filter(({ first, last }) => first !== last)
    .map(({ first, last }) => plainScope('style', first.open, last.close, first.node.style.id));
}

interface OpenSection {
  readonly syntax: string;
  readonly rank: number;
  readonly head: Extent;
  /** The range that embeds it. */
  readonly host: StyleRange | undefined;
  /** None for one that started in an earlier part. */
  readonly found?: FoundLabel;
}

/** A section ends before the next one of the same or a smaller rank, or with the embedded text it is in. */
export function sectionScopes(
  coloured: ColouredText,
  labels: readonly FoundLabel[],
  handover?: Handover,
): { scopes: Scope[]; byLabel: Map<FoundLabel, Scope> } {
  const scopes: Scope[] = [];
  const byLabel = new Map<FoundLabel, Scope>();
  const open = (coloured.carry.sections ?? []).map(({ ticket, syntax, rank, hostDepth }): OpenSection => {
    const host = hostDepth === undefined ? undefined : coloured.ranges.find(({ depth }) => depth === hostDepth);
    return { syntax, rank, head: point(ticket), host };
  });
  const scopeOf = ({ head, host, found }: OpenSection, limit: number): Scope => {
    const { from, to } = coloured.trimmed(Math.max(head.from, 0), Math.min(limit, host?.close.from ?? limit));
    return plainScope('section', head, point(found || to > from ? to : EARLIER));
  };
  const close = (section: OpenSection, limit: number): void => {
    const scope = scopeOf(section, limit);
    if (scope.to <= section.head.to) return;
    scopes.push(scope);
    if (section.found) byLabel.set(section.found, scope);
  };
  for (const found of labels.filter(({ section }) => section > 0)) {
    const { syntax, from, nameFrom } = found.label;
    const lineStart = coloured.lineStarts[coloured.lineAt(from) - 1] ?? 0;
    for (let index = open.length - 1; index >= 0; index--) {
      const section = open[index];
      if (section?.syntax !== syntax || section.rank < found.section) continue;
      open.splice(index, 1);
      close(section, lineStart);
    }
    let host = coloured.rangeAt(from);
    while (host?.node.dialect.syntax.id === syntax) host = host.parent;
    open.push({ syntax, rank: found.section, head: { from, to: coloured.lineEndAt(nameFrom) }, host, found });
  }
  const goingOn = handover ? open.filter(({ host }) => !host || host.close === coloured.end).slice(-MAX_HANDED_ON) : [];
  for (const section of open) if (!goingOn.includes(section)) close(section, coloured.text.length);
  if (handover) {
    handover.carry.sections = goingOn.map((section) => {
      const { syntax, rank, host, found } = section;
      const scope = scopeOf(section, coloured.text.length);
      if (found) byLabel.set(found, scope);
      return { ticket: handover.keep(scope), syntax, rank, hostDepth: host?.depth };
    });
  }
  return { scopes, byLabel };
}
