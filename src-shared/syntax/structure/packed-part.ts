// A part's labels and scopes as rows of numbers: a third of the size of objects, and no work for the collector.
import { required } from '../../base/errors';
import type { LabelKeywords } from '../tokenizer/scan';
import { ticketAt, isInherited, type Ticket } from './handover';
import { isListed, type Extent, type Label, type OverviewRange, type Scope, type Structure } from './structure';

/** What is found in one part of a text. Positions count from its start. */
export interface PartStructure extends Structure {
  /** Those that it leaves open, in the order of their tickets. Its own are also among `scopes`. */
  readonly unfinished: readonly Scope[];
  /** Those of earlier parts that end here. */
  readonly finished: readonly Scope[];
  /** The strict tags of earlier parts that turn out to have no partner. */
  readonly abandoned: readonly Ticket[];
  /** A `Carry` as JSON. */
  readonly carry: string;
}

type LabelKind = Pick<
  Label,
  'group' | 'image' | 'subImage' | 'marker' | 'navigation' | 'visible' | 'context' | 'syntax'
>;
type ScopeKind = Pick<Scope, 'kind' | 'name' | 'collapsed' | 'separator' | 'decoration' | 'header'>;

/** A scope that goes on in the next part: one of this part's rows, or how an inherited one stands. */
export type Unfinished = { readonly ticket: Ticket } & ({ readonly row: number } | { readonly scope: Scope });

export interface PackedPart extends Pick<PartStructure, 'finished' | 'abandoned' | 'carry'> {
  readonly labels: Int32Array;
  readonly labelKinds: readonly LabelKind[];
  readonly listedCount: number;
  /** Each with a line break after it, so that a pattern can search them all at once. */
  readonly names: string;
  readonly descriptions: string;
  readonly scopes: Int32Array;
  readonly scopeKinds: readonly ScopeKind[];
  /** Pairs of a start and an end. */
  readonly middles: Int32Array;
  readonly errors: readonly Extent[];
  readonly overview: readonly OverviewRange[];
  /** For `unpackKeywords`, or empty. */
  readonly keywords: string;
  readonly unfinished: readonly Unfinished[];
}

/** Where a part lies in its text: what to add to its positions, lines and indexes. */
export interface Placement {
  readonly from: number;
  readonly linesBefore: number;
  readonly labelsBefore: number;
  readonly scopesBefore: number;
}

/** The numbers in a row. Both kinds start with their `from`. */
export const LABEL_WIDTH = 9;
export const SCOPE_WIDTH = 12;
export const NAME_END = 7;
const DESCRIPTION_END = 8;
export const PARENT = 10;
const MIDDLES_END = 11;
/** In a whole text; a part keeps its share. */
const MAX_ERRORS = 10_000;

/** Numbers the different values that it is given. */
class Kinds<Kind extends object> {
  readonly all: Kind[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(kind: Kind): number {
    const key = Object.values(kind).join('\n');
    const index = this.indexes.get(key) ?? this.all.push(kind) - 1;
    this.indexes.set(key, index);
    return index;
  }
}

function packLabels(labels: readonly Label[]) {
  const rows = new Int32Array(labels.length * LABEL_WIDTH);
  const kinds = new Kinds<LabelKind>();
  let [names, descriptions] = ['', ''];
  labels.forEach((label, row) => {
    const { group, image, subImage, marker, navigation, visible, context, syntax } = label;
    const kind = kinds.indexOf({ group, image, subImage, marker, navigation, visible, context, syntax });
    const { from, to, nameFrom, nameTo, line, scope } = label;
    names += `${label.name}\n`;
    descriptions += label.descr;
    rows.set([from, to, nameFrom, nameTo, line, scope, kind, names.length, descriptions.length], row * LABEL_WIDTH);
  });
  return { labels: rows, labelKinds: kinds.all, listedCount: labels.filter(isListed).length, names, descriptions };
}

export function unpackLabel(part: PackedPart, row: number, place: Placement): Label {
  const { labels } = part;
  const cell = (column: number): number => labels[row * LABEL_WIDTH + column] ?? 0;
  const above = (column: number): number => (row > 0 ? cell(column - LABEL_WIDTH) : 0);
  const kind = required(part.labelKinds[cell(6)], 'every label has a kind');
  return {
    from: place.from + cell(0),
    to: place.from + cell(1),
    name: part.names.slice(above(NAME_END), cell(NAME_END) - 1),
    descr: part.descriptions.slice(above(DESCRIPTION_END), cell(DESCRIPTION_END)),
    group: kind.group,
    nameFrom: place.from + cell(2),
    nameTo: place.from + cell(3),
    line: place.linesBefore + cell(4),
    image: kind.image,
    subImage: kind.subImage,
    marker: kind.marker,
    navigation: kind.navigation,
    visible: kind.visible,
    context: kind.context,
    syntax: kind.syntax,
    scope: cell(5) < 0 ? -1 : place.scopesBefore + cell(5),
  };
}

function packScopes(scopes: readonly Scope[], unfinished: ReadonlySet<Scope>) {
  const rows = new Int32Array(scopes.length * SCOPE_WIDTH);
  const kinds = new Kinds<ScopeKind>();
  const middles: number[] = [];
  const open: { row: number; to: number }[] = [];
  scopes.forEach((scope, row) => {
    const { from, to, close, body, label, name, collapsed, separator, decoration, header } = scope;
    const kind = kinds.indexOf({ kind: scope.kind, name, collapsed, separator, decoration, header });
    for (const middle of scope.middles) middles.push(middle.from, middle.to);
    while ((open.at(-1)?.to ?? from) < from) open.pop();
    const extents = [from, to, scope.open.from, scope.open.to, close.from, close.to, body.from, body.to];
    rows.set([...extents, label, kind, open.at(-1)?.row ?? -1, middles.length], row * SCOPE_WIDTH);
    open.push({ row, to: unfinished.has(scope) ? Infinity : to });
  });
  return { scopes: rows, scopeKinds: kinds.all, middles: Int32Array.from(middles) };
}

export function unpackScope(part: PackedPart, row: number, place: Placement): Scope {
  const { scopes } = part;
  const cell = (column: number): number => scopes[row * SCOPE_WIDTH + column] ?? 0;
  const extentAt = (numbers: Int32Array, index: number): Extent => ({
    from: place.from + (numbers[index] ?? 0),
    to: place.from + (numbers[index + 1] ?? 0),
  });
  const middles: Extent[] = [];
  for (let index = row > 0 ? cell(MIDDLES_END - SCOPE_WIDTH) : 0; index < cell(MIDDLES_END); index += 2)
    middles.push(extentAt(part.middles, index));
  const kind = required(part.scopeKinds[cell(9)], 'every scope has a kind');
  return {
    from: place.from + cell(0),
    to: place.from + cell(1),
    kind: kind.kind,
    open: extentAt(scopes, row * SCOPE_WIDTH + 2),
    middles,
    close: extentAt(scopes, row * SCOPE_WIDTH + 4),
    body: extentAt(scopes, row * SCOPE_WIDTH + 6),
    name: kind.name,
    collapsed: kind.collapsed,
    separator: kind.separator,
    decoration: kind.decoration,
    header: kind.header,
    label: cell(8) < 0 ? -1 : place.labelsBefore + cell(8),
  };
}

type KeywordEntries = [syntax: string, words: [word: string, styles: string[]][]][];

const packKeywords = (keywords: LabelKeywords): string =>
  keywords.size === 0 ? '' : JSON.stringify([...keywords].map(([syntax, words]) => [syntax, [...words]]));

/** Joins the keywords of some parts. */
export function unpackKeywords(parts: readonly string[]): LabelKeywords {
  const all = new Map<string, Map<string, string[]>>();
  for (const [syntax, entries] of parts.flatMap((part) => JSON.parse(part) as KeywordEntries)) {
    const words = all.get(syntax) ?? new Map<string, string[]>();
    all.set(syntax, words);
    for (const [word, styles] of entries) {
      const known = words.get(word);
      words.set(word, known ? [...new Set([...known, ...styles])] : styles);
    }
  }
  return all;
}

/** `share` is the part's length as a fraction of its text's. */
export function packPart(part: Structure & Partial<PartStructure>, share = 1): PackedPart {
  const { scopes, unfinished = [], finished = [], abandoned = [], carry = '' } = part;
  const leftOpen = new Set(unfinished);
  const rowOf = new Map(scopes.flatMap((scope, row) => (leftOpen.has(scope) ? [[scope, row]] : [])));
  return {
    ...packLabels(part.labels),
    ...packScopes(scopes, leftOpen),
    errors: part.errors.slice(0, Math.ceil(MAX_ERRORS * share)),
    overview: part.overview,
    keywords: packKeywords(part.keywords),
    unfinished: unfinished.map((scope, index) => ({
      ticket: ticketAt(index),
      ...(isInherited(scope) ? { scope } : { row: required(rowOf.get(scope), 'a scope that opens here is listed') }),
    })),
    finished,
    abandoned,
    carry,
  };
}
