import { Text } from '@codemirror/state';
import { signal } from '@preact/signals';
import { disposable, type Disposable } from '../../../src-shared/base/disposable';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import type { MergeEditors } from './merge-editors';

/** Tells of each new state of a text, until the function that it answers is called. */
export type Watch = (onText: (text: string) => void) => () => void;

/** One side of a comparison. A document is followed and can be edited; a text is fixed, unless it can be watched. */
export type Side =
  | { readonly document: LiveDocument; readonly title?: string }
  | {
      readonly text: Text;
      readonly title: string;
      readonly syntaxId?: string | undefined;
      readonly watch?: Watch | undefined;
    };

export const textFrom = (text: string): Text => Text.of(text.split(/\r\n?|\n/));
export const titleOf = (side: Side): string =>
  'text' in side ? side.title : (side.title ?? side.document.title.value);
export const textOf = (side: Side): Text => ('text' in side ? side.text : side.document.state.doc);
export const documentOf = (side: Side): LiveDocument | null => ('document' in side ? side.document : null);

/** What a compare tab shows. */
export class Comparison {
  readonly sides;
  /** Set while the tab is drawn. */
  editors: MergeEditors | null = null;

  constructor(left: Side, right: Side) {
    this.sides = signal<readonly [Side, Side]>([left, right]);
  }

  get documents(): LiveDocument[] {
    return this.sides.value.flatMap((side) => documentOf(side) ?? []);
  }

  swap(): void {
    const [left, right] = this.sides.peek();
    this.sides.value = [right, left];
  }

  /** Keeps the watched texts current, until the answer is disposed of. */
  follow(): Disposable {
    const replace = (watch: Watch, text: Text): void => {
      const renewed = (side: Side): Side =>
        'text' in side && side.watch === watch && !side.text.eq(text) ? { ...side, text } : side;
      const [left, right] = this.sides.peek();
      const next = [renewed(left), renewed(right)] as const;
      if (next[0] !== left || next[1] !== right) this.sides.value = next;
    };
    const watches = this.sides.peek().flatMap((side) => ('text' in side && side.watch) || []);
    const stops = watches.map((watch) => watch((text) => replace(watch, textFrom(text))));
    return disposable(() => stops.forEach((stop) => stop()));
  }

  /** Keeps showing the last text of a document that has closed. */
  freeze(document: LiveDocument): void {
    if (!this.documents.includes(document)) return;
    const frozen = (side: Side): Side =>
      documentOf(side) === document
        ? { text: textOf(side), title: `${titleOf(side)} (closed)`, syntaxId: document.syntaxId.peek() }
        : side;
    const [left, right] = this.sides.peek();
    this.sides.value = [frozen(left), frozen(right)];
  }
}
