// What is found in a document, as plain data. Positions are offsets into the text with `\n` line breaks.
import type { LabelKeywords } from '../tokenizer/scan';

export interface Extent {
  readonly from: number;
  readonly to: number;
}

/** Its extent is the match without the white space around it. */
export interface Label extends Extent {
  readonly name: string;
  readonly descr: string;
  readonly group: string;
  /** Where the name is written: the place to jump to. */
  readonly nameFrom: number;
  readonly nameTo: number;
  /** Of the name, from 1. */
  readonly line: number;
  readonly image: number;
  readonly subImage: number;
  /** -1 for none. */
  readonly marker: number;
  readonly navigation: boolean;
  readonly visible: boolean;
  readonly context: string;
  /** The syntax whose rule found it. */
  readonly syntax: string;
  /** The index of the scope it names, or -1. */
  scope: number;
}

/** Its extent runs from the start of the opening tag to the end of the closing one. */
export interface Scope extends Extent {
  /** `style` is a range of a folding style; `section` comes from a label. */
  readonly kind: 'tags' | 'indent' | 'section' | 'style';
  readonly open: Extent;
  readonly middles: readonly Extent[];
  /** Empty when nothing is written there, as for indentation. */
  readonly close: Extent;
  /** What folding hides. */
  readonly body: Extent;
  /** The word after the opener for `has_name`; the style's id for a `style` scope; otherwise empty. */
  readonly name: string;
  readonly collapsed: boolean;
  readonly separator: boolean;
  readonly decoration: boolean;
  readonly header: boolean;
  /** The index of the label that names it, or -1. */
  label: number;
}

/** A run of a style with `overview="1"`. */
export interface OverviewRange extends Extent {
  readonly syntax: string;
  readonly style: string;
}

/** Each list is sorted by `from`; of two scopes that start together the outer comes first. */
export interface Structure {
  readonly labels: readonly Label[];
  readonly scopes: readonly Scope[];
  /** Strict tags without a partner. */
  readonly errors: readonly Extent[];
  readonly overview: readonly OverviewRange[];
  readonly keywords: LabelKeywords;
}

export const isListed = (label: Label): boolean => label.navigation && label.visible;

/** Tells the labels of one analysis apart. The same label is not always the same object. */
export const labelKey = ({ from, group, name }: Label): string => `${from} ${group} ${name}`;

export const point = (at: number): Extent => ({ from: at, to: at });

export function plainScope(kind: Scope['kind'], open: Extent, close: Extent, name = ''): Scope {
  const flags = { collapsed: false, separator: false, decoration: false, header: false };
  const body = { from: open.to, to: close.from };
  return { from: open.from, to: close.to, kind, open, middles: [], close, body, name, ...flags, label: -1 };
}

/** The first number below `count` for which a test that is false and then true holds; otherwise `count`. */
export function firstNumber(count: number, holds: (number: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first item for which a test that is false and then true along the list holds. */
export function firstIndex<T>(items: readonly T[], holds: (item: T) => boolean): number {
  return firstNumber(items.length, (index) => holds(items[index] as T));
}
