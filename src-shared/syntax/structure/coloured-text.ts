import { hasOtherLetters } from '../regex/boost-regex';
import type { Dialect, StyleNode } from '../tokenizer/dialect';
import type { RangeListener } from '../tokenizer/scan';
import { eachSpan, stackIdAt, type Spans } from '../tokenizer/spans';
import type { StyleStack } from '../tokenizer/style-stack';
import { INITIAL_STATE, type Tokenizer } from '../tokenizer/tokenizer';
import { EARLIER, type Carry } from './handover';
import { firstIndex, point, type Extent } from './structure';

export interface StyleRange {
  readonly node: StyleNode;
  readonly depth: number;
  readonly parent: StyleRange | undefined;
  readonly open: Extent;
  close: Extent;
}

class RangeRecorder implements RangeListener {
  readonly all: StyleRange[] = [];
  private innermost: StyleRange | undefined;

  constructor(private readonly end: Extent) {}

  opened(node: StyleNode, depth: number, from: number, to: number): void {
    this.innermost = { node, depth, parent: this.innermost, open: { from, to }, close: this.end };
    this.all.push(this.innermost);
  }

  closed(depth: number, from: number, to: number): void {
    for (; this.innermost && this.innermost.depth >= depth; this.innermost = this.innermost.parent) {
      this.innermost.close = { from, to: this.innermost.depth === depth ? to : from };
    }
  }
}

/** A text, or a part of one, with its colouring: what labels and scopes are looked for in. */
export class ColouredText {
  readonly spans: Spans;
  readonly ranges: readonly StyleRange[];
  readonly endState: number;
  /** What a range has as its `close` when the text ends first. */
  readonly end: Extent;
  readonly unicode: boolean;
  readonly lineStarts: number[] = [0];
  /** The syntaxes that occur in the text. */
  readonly dialects: readonly Dialect[];
  private blanked: string | undefined;
  private readonly afterLead: { text?: string; code?: string } = {};

  constructor(
    readonly tokenizer: Tokenizer,
    readonly text: string,
    readonly carry: Carry = {},
  ) {
    this.end = point(text.length);
    const ranges = new RangeRecorder(this.end);
    const start = carry.state ? tokenizer.restore(carry.state) : INITIAL_STATE;
    for (const [index, { node, depth }] of tokenizer.rangesIn(start).entries()) {
      const ticket = carry.ranges?.[index] ?? EARLIER;
      ranges.opened(node, depth, ticket, ticket);
    }
    ({ spans: this.spans, state: this.endState } = tokenizer.tokenize(text, start, { ranges }));
    this.ranges = ranges.all;
    this.unicode = hasOtherLetters(text);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
    const used = new Uint8Array(tokenizer.stacks.length);
    for (let index = 1; index < this.spans.length; index += 2) used[this.spans[index] ?? 0] = 1;
    const innermost = tokenizer.stacks.filter(({ id }) => used[id]).map(({ node }) => node);
    const nodes = [...innermost, ...tokenizer.rangesIn(start).map(({ node }) => node)];
    this.dialects = [...new Set(nodes.map(({ dialect }) => dialect))];
  }

  stackAt(position: number): StyleStack {
    return this.tokenizer.stack(stackIdAt(this.spans, position));
  }

  /** The innermost range around a position. */
  rangeAt(position: number): StyleRange | undefined {
    let range = this.ranges[firstIndex(this.ranges, ({ open }) => open.from > position) - 1];
    while (range && range.close.to <= position) range = range.parent;
    return range;
  }

  /** From 1. */
  lineAt(position: number): number {
    return firstIndex(this.lineStarts, (start) => start > position);
  }

  lineEndAt(position: number): number {
    return (this.lineStarts[this.lineAt(position)] ?? this.text.length + 1) - 1;
  }

  /** The text with comments, strings and the like replaced by spaces. */
  get code(): string {
    if (this.blanked !== undefined) return this.blanked;
    const pieces: string[] = [];
    let copied = 0;
    eachSpan(this.spans, 0, this.text.length, (from, to, stack) => {
      if (!this.tokenizer.stack(stack).isProse) return;
      const blanks = this.text.slice(from, to).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
      pieces.push(this.text.slice(copied, from), blanks);
      copied = to;
    });
    return (this.blanked = pieces.join('') + this.text.slice(copied));
  }

  /** `text` or `code`, after the end of the part before. */
  withLead(form: 'text' | 'code'): string {
    return (this.afterLead[form] ??= (this.carry.lead?.[form] ?? '') + this[form]);
  }

  /** The same extent without the white space at its ends. */
  trimmed(from: number, to: number, text = this.text): Extent {
    while (from < to && text.charCodeAt(from) <= 32) from++;
    while (to > from && text.charCodeAt(to - 1) <= 32) to--;
    return { from, to };
  }
}
