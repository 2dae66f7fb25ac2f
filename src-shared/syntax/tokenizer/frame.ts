import { CharSet, isAlphanumeric, isDigit, isPunctuation, LINE_FEED, OTHER } from '../characters';
import type { Closer } from '../model';
import { compileContext, compileToken, slotsOf, type Context, type Opener, type Token } from './context';
import { UNGUARDED, type Dialect, type StyleNode } from './dialect';
import type { StyleStack } from './style-stack';

/** What a character may begin. */
export const CLOSER = 1;
export const OPENER = 2;
export const ESCAPE = 4;
export const WORD = 8;
export const SYMBOL = 16;
export const OPERATOR = 32;
export const NEST = 64;
/** Inside a word: a token may start here all the same. */
export const INTERRUPTS_WORD = 128;

export interface ActiveCloser {
  readonly range: Frame;
  readonly token: Token;
  /** For a closer that consumes nothing: the characters that end the range, or those that do not. */
  readonly edge: { readonly set: CharSet; readonly endsInside: boolean } | null;
}

const LINE_BREAK = new CharSet('\n');

/** The contexts of one tokenizer, each compiled when first entered. */
export class Contexts {
  private readonly known = new Map<string, Context>();

  of(container: StyleNode, hosts: readonly Dialect[], peeked: readonly StyleNode[]): Context {
    const styles = [container, ...peeked].map(({ dialect, style }) => `${dialect.syntax.id}:${style.id}`);
    const key = JSON.stringify([styles, hosts.map(({ syntax }) => syntax.id)]);
    let context = this.known.get(key);
    if (!context) this.known.set(key, (context = compileContext(container, hosts, peeked)));
    return context;
  }
}

/** One open range, with everything the scanner needs while it is the innermost. */
export class Frame {
  readonly depth: number;
  /** That of `stack`, which every token needs. */
  readonly stackId: number;
  readonly dialect: Dialect;
  readonly context: Context;
  /** By first character, innermost range first. */
  readonly closers = new Array<ActiveCloser[] | undefined>(OTHER + 1).fill(undefined);
  /** Whether any closer starts with `^`. Those are tried once a line, and are not among the `actions`. */
  closesAtLineStart = false;
  /** The tokens that make a range expect one more closer. */
  readonly nesters: ActiveCloser[] = [];
  /** Bits such as `OPENER`, by character. 0 means that nothing can happen. */
  readonly actions = new Uint8Array(OTHER + 1);
  /** -1 when nothing escapes. */
  readonly escape: number;
  readonly operatorStack: number;
  readonly numberStack: number;
  private readonly own: ActiveCloser[];
  private readonly eligible: ReadonlySet<Frame>;
  private readonly children = new Map<Opener, Map<string, Frame>>();

  /** `opener` is null for the root, and for a style that the parent includes. */
  constructor(
    private readonly contexts: Contexts,
    readonly parent: Frame | null,
    readonly stack: StyleStack,
    readonly opener: Opener | null,
    readonly captures: string[] = [],
  ) {
    const { node } = stack;
    const outer = parent?.lineage ?? [];
    this.depth = outer.length;
    this.stackId = stack.id;
    this.dialect = node.dialect;
    const hosts = new Set(outer.map((frame) => frame.dialect).filter((dialect) => dialect !== this.dialect));
    const peeked = [this, ...outer].filter((range) => range.opener?.rule.peek).map((range) => range.stack.node);
    this.context = contexts.of(node, [...hosts], peeked);
    this.own = opener?.rule.closers.flatMap((closer) => this.compileCloser(closer, captures)) ?? [];
    this.escape = this.escapeCode();
    this.operatorStack = this.context.operator ? stack.withToken(this.context.operator).id : -1;
    this.numberStack = this.context.number ? stack.withToken(this.context.number).id : -1;

    // A range that only runs to the end of a word, like an address, must not hide the closer of the one around it.
    const seeThrough = this.own.some(({ edge }) => edge && !edge.endsInside);
    const opaqueAt = [this, ...outer].findIndex((range) => range.opener?.rule.opaque);
    this.eligible = new Set([
      this,
      ...(opaqueAt < 0 ? outer : outer.slice(0, opaqueAt)).filter(
        (range) =>
          (range === parent && !opener) ||
          (seeThrough && parent?.eligible.has(range)) ||
          range.dialect.lists(range.stack.node.style.closeIn, node),
      ),
    ]);
    for (const range of this.eligible) this.listenFor(range);
    this.fillActions();
  }

  /** This frame and those around it, innermost first. */
  get lineage(): Frame[] {
    const frames: Frame[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) frames.push(outer);
    return frames;
  }

  /** The innermost frame after `opener`: its range, or the style that the range includes. */
  enter(opener: Opener, captures: string[]): Frame {
    let byCaptures = this.children.get(opener);
    if (!byCaptures) this.children.set(opener, (byCaptures = new Map<string, Frame>()));
    const key = captures.length === 0 ? '' : captures.join('\n');
    let frame = byCaptures.get(key);
    if (!frame) {
      const { node, rule } = opener;
      const reference = rule.include ?? node.style.include;
      const included = (reference === undefined ? undefined : node.dialect.resolve(reference)) ?? null;
      frame = new Frame(this.contexts, this, this.stack.withRange(node, included), opener, captures);
      if (included) frame = new Frame(this.contexts, frame, frame.stack.withRange(included, null), null);
      byCaptures.set(key, frame);
    }
    return frame;
  }

  private escapeCode(): number {
    const { parent, opener, dialect } = this;
    const { style } = this.stack.node;
    const included = parent !== null && opener === null;
    if (included && parent.dialect === dialect && style.id !== 'normal') return parent.escape;
    if (!(opener?.rule.escaping ?? style.escaping ?? true)) return -1;
    return dialect.syntax.escapeChar ? dialect.syntax.escapeChar.charCodeAt(0) : -1;
  }

  private compileCloser(closer: Closer, captures: string[]): ActiveCloser[] {
    const { dialect } = this;
    const source = closer.kind === 'text' ? closer.text : closer.kind === 'regex' ? closer.pattern : '';
    const token = compileToken(dialect, source, dialect.guard(closer), captures);
    let edge: ActiveCloser['edge'] = null;
    if (closer.kind === 'line-end') edge = { set: LINE_BREAK, endsInside: true };
    else if (closer.kind === 'word-end') edge = { set: dialect.words, endsInside: false };
    else if ('set' in closer) edge = { set: new CharSet(closer.set), endsInside: closer.kind === 'anyof' };
    return token ? [{ range: this, token, edge }] : [];
  }

  private listenFor(range: Frame): void {
    for (const closer of range.own) {
      const { edge, token } = closer;
      const slots = edge
        ? [...this.actions.keys()].filter((slot) =>
            slot === OTHER ? edge.set !== LINE_BREAK : edge.set.has(slot) === edge.endsInside,
          )
        : slotsOf(token);
      const atLineStart = token.regex?.atLineStart ?? false;
      this.closesAtLineStart ||= atLineStart;
      for (const slot of slots) {
        (this.closers[slot] ??= []).push(closer);
        if (atLineStart) continue;
        const interrupts = edge !== null || (slot !== OTHER && !isAlphanumeric(slot));
        this.mark(slot, CLOSER | (interrupts ? INTERRUPTS_WORD : 0));
      }
    }
    const nest = range.opener?.rule.nest;
    const token = nest === undefined ? null : compileToken(range.dialect, nest, UNGUARDED);
    if (!token) return;
    this.nesters.push({ range, token, edge: null });
    for (const slot of slotsOf(token)) this.mark(slot, NEST);
  }

  private mark(slot: number, bits: number): void {
    this.actions[slot] = (this.actions[slot] ?? 0) | bits;
  }

  private fillActions(): void {
    const { context, dialect } = this;
    const readsWords =
      context.keywords ?? context.number ?? context.operator ?? context.wordRules.length + context.labelStyles.size > 0;
    for (let slot = 0; slot <= OTHER; slot++) {
      if (slot === LINE_FEED) continue;
      const other = slot === OTHER;
      if (context.openers[slot]?.length) {
        this.mark(slot, OPENER | (isPunctuation(slot) ? INTERRUPTS_WORD : 0));
      }
      if (Math.min(this.escape, OTHER) === slot) this.mark(slot, ESCAPE);
      if (readsWords && (other || dialect.words.has(slot))) this.mark(slot, WORD);
      if (context.keywords?.startingWithSymbol(slot).length) this.mark(slot, SYMBOL);
      if (context.number && (isDigit(slot) || (slot === 46 && dialect.numbers.has(slot)))) this.mark(slot, SYMBOL);
      if (context.operator && (other || dialect.operators.has(slot))) this.mark(slot, OPERATOR);
    }
  }
}
