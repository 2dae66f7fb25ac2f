import { isAlphanumeric, isDigit, isPunctuation, LINE_FEED, OTHER, slotsOfText } from '../characters';
import type { Opener, Token } from './context';
import type { StyleNode } from './dialect';
import {
  CLOSER,
  ESCAPE,
  INTERRUPTS_WORD,
  NEST,
  OPENER,
  OPERATOR,
  SYMBOL,
  WORD,
  type ActiveCloser,
  type Frame,
} from './frame';
import { addToHash, type KeywordEntry } from './keyword-table';
import { LineCursor } from './line-cursor';
import { SpanWriter } from './spans';
import type { Nesting, State } from './states';

/** Keywords made by labels: for each syntax, the styles of each folded word. */
export type LabelKeywords = ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;

/** Hears of ranges as they open and close. Closing a range closes all that are deeper. */
export interface RangeListener {
  opened(node: StyleNode, depth: number, from: number, to: number): void;
  closed(depth: number, from: number, to: number): void;
}

export interface ScanOptions {
  readonly keywords?: LabelKeywords;
  readonly ranges?: RangeListener;
}

const MAX_DEPTH = 200;
const NOTHING = -1;
const NO_CAPTURES: string[] = [];
const DOT = 46;

/** One pass over whole lines. Each `try…` method answers where the scan goes on, or `NOTHING`. */
export class Scan implements State {
  frame: Frame;
  nesting: Nesting;
  readonly out: SpanWriter;
  private readonly line: LineCursor;
  private readonly slots: Uint8Array;
  /** A token that starts where another ended is not inside a word. */
  private tokenEnd = 0;
  /** A `peek` range that closes where it opened must not open there again. */
  private peekedAt = NOTHING;
  private lineContinues = false;
  private closer: ActiveCloser | null = null;
  private opener: Opener | null = null;

  constructor(
    private readonly text: string,
    start: State,
    private readonly options: ScanOptions,
  ) {
    this.frame = start.frame;
    this.nesting = start.nesting;
    this.out = new SpanWriter(text.length);
    this.line = new LineCursor(text);
    this.slots = slotsOfText(text);
  }

  run(): void {
    const { text, line } = this;
    for (let start = 0; start < text.length; start = line.end + 1) {
      line.moveToLineFrom(start);
      this.lineContinues = false;
      this.scanLine();
      if (!this.lineContinues) while (this.findCloser(line.end, LINE_FEED) !== NOTHING) this.close(line.end, line.end);
    }
    this.out.add(text.length, this.frame.stack.id);
  }

  private scanLine(): void {
    const { text, slots } = this;
    const { end } = this.line;
    let at = this.frame.closesAtLineStart ? this.closeAtLineStart() : this.line.start;
    let { actions } = this.frame;
    while (at < end) {
      const slot = slots[at] ?? 0;
      const action = actions[slot] ?? 0;
      if (action === 0) {
        do at++;
        while (at < end && actions[slots[at] ?? 0] === 0);
        continue;
      }
      const code = slot < OTHER ? slot : text.charCodeAt(at);
      if (action === WORD) at = this.word(at, code, slot);
      else if (action === OPERATOR && slot < OTHER) at = this.paint(at, at + 1, this.frame.operatorStack);
      else if (action === OPENER && !this.mayOpen(at, slot)) at++;
      else {
        at = this.step(at, code, slot, action);
        actions = this.frame.actions;
      }
    }
  }

  /** Rules out most of the letters in a comment that could begin a mark or an address. */
  private mayOpen(at: number, slot: number): boolean {
    return this.frame.context.seconds[slot]?.[this.slots[at + 1] ?? LINE_FEED] !== 0;
  }

  private closeAtLineStart(): number {
    const { line } = this;
    let at = line.start;
    while (at === line.start && at < line.end) {
      const end = this.findCloser(at, line.slotAt(at));
      if (end === NOTHING) break;
      at = this.close(at, end);
    }
    return at;
  }

  private step(at: number, code: number, slot: number, action: number): number {
    const escapes = (action & ESCAPE) !== 0 && code === this.frame.escape;
    if (action & CLOSER) {
      const end = this.findCloser(at, slot);
      // Where the closer is also the escape character, doubling it escapes it.
      const doubled = escapes && end === at + 1 && this.text.charCodeAt(at + 1) === code;
      if (end !== NOTHING && !doubled) return this.close(at, end);
    }
    const openerEnd = action & OPENER && this.mayOpen(at, slot) ? this.findOpener(at, slot) : NOTHING;
    if (openerEnd !== NOTHING && this.opener) return this.open(this.opener, at, openerEnd);
    if (escapes) return this.escape(at);
    const next = action & NEST ? this.tryNest(at) : NOTHING;
    if (next !== NOTHING) return next;
    if (action & WORD && this.frame.dialect.words.has(code)) return this.word(at, code, slot);
    return action & (SYMBOL | OPERATOR) ? this.symbol(at, code, slot) : at + 1;
  }

  private paint(from: number, to: number, stack: number): number {
    this.out.add(from, this.frame.stackId);
    this.out.add(to, stack);
    return (this.tokenEnd = to);
  }

  private paintToken(from: number, to: number, node: StyleNode): number {
    return this.paint(from, to, this.frame.stack.withToken(node).id);
  }

  private escape(at: number): number {
    const next = at + 1;
    if (next === this.line.end) {
      this.lineContinues = true;
      return next;
    }
    const code = this.text.charCodeAt(next);
    const readsWord = code < OTHER && ((this.frame.actions[code] ?? 0) & WORD) !== 0 && isAlphanumeric(code);
    return readsWord ? this.word(next, code, code) : (this.tokenEnd = next + 1);
  }

  private tokenEndAt(token: Token, at: number): number {
    const { text } = this;
    const { dialect, regex } = token;
    let end = at + token.literal.length;
    if (regex) end = this.line.matchEnd(regex, at);
    else if (end > this.line.end || !dialect.hasAt(text, at, token.literal)) return NOTHING;
    else if (token.wholeWord && dialect.splitsWord(text, end)) return NOTHING;
    return end >= 0 && this.line.allows(token.guard, at, end) ? end : NOTHING;
  }

  private isInsideWord(at: number, slot: number): boolean {
    const { frame } = this;
    return (
      at > this.tokenEnd && frame.dialect.splitsWord(this.text, at) && !((frame.actions[slot] ?? 0) & INTERRUPTS_WORD)
    );
  }

  /** The end of the innermost range's longest closer here. Leaves that closer in `this.closer`. */
  private findCloser(at: number, slot: number): number {
    const closers = this.frame.closers[slot];
    if (!closers) return NOTHING;
    let best = NOTHING;
    for (const closer of closers) {
      if (best !== NOTHING && closer.range !== this.closer?.range) break;
      const { edge } = closer;
      if (edge && slot === OTHER && edge.set.has(this.text.charCodeAt(at)) !== edge.endsInside) continue;
      if (!edge && this.isInsideWord(at, slot)) continue;
      const end = this.tokenEndAt(closer.token, at);
      if (end <= best) continue;
      best = end;
      this.closer = closer;
    }
    return best;
  }

  private close(from: number, to: number): number {
    const range = this.closer?.range ?? this.frame;
    const shallower = to > from ? this.nesting.shallower(range) : null;
    if (shallower) {
      this.nesting = shallower;
      return this.content(from, to);
    }
    return this.leave(range, from, to);
  }

  private leave(range: Frame, from: number, to: number): number {
    this.paint(from, to, range.stack.id);
    this.options.ranges?.closed(range.depth, from, to);
    this.nesting = this.nesting.outside(range.depth);
    this.frame = range.parent ?? range;
    return to;
  }

  /** Ends the innermost range without a closer. */
  private leaveRange(at: number): void {
    const range = this.frame.opener ? this.frame : this.frame.parent;
    if (range) this.leave(range, at, at);
  }

  private tryNest(at: number): number {
    for (const { range, token } of this.frame.nesters) {
      const end = this.tokenEndAt(token, at);
      if (end === NOTHING) continue;
      this.nesting = this.nesting.deeper(range);
      return this.content(at, end);
    }
    return NOTHING;
  }

  private content(from: number, to: number): number {
    for (let at = from; at < to; at++) this.operator(at, this.text.charCodeAt(at));
    return to;
  }

  /** The end of the longest opener here. Leaves that opener in `this.opener`. */
  private findOpener(at: number, slot: number): number {
    const { line, frame } = this;
    const insideWord = at > this.tokenEnd && frame.dialect.splitsWord(this.text, at);
    if (insideWord && !isPunctuation(slot)) return NOTHING;
    const openers = frame.context.openers[slot];
    if (!openers) return NOTHING;
    let best = at;
    for (const opener of openers) {
      if (opener.column >= 0 && at - line.start !== opener.column) continue;
      if (opener.firstOnLine && !line.isFirstOnLine(at)) continue;
      const end = this.tokenEndAt(opener.token, at);
      if (end <= best || (at === this.peekedAt && opener.rule.peek)) continue;
      best = end;
      this.opener = opener;
    }
    return best === at || (insideWord && this.isWord(at, best)) ? NOTHING : best;
  }

  /** False for `${` and for PHP's `$`, which can only be meant as openers even in the middle of a word. */
  private isWord(from: number, to: number): boolean {
    const { words, wordStart } = this.frame.dialect;
    for (let at = from; at < to; at++)
      if (!(at === from ? wordStart : words).has(this.text.charCodeAt(at))) return false;
    return true;
  }

  private open(opener: Opener, from: number, end: number): number {
    if (opener.rule.replaces) this.leaveRange(from);
    if (opener.rule.closers.length === 0 || this.frame.depth >= MAX_DEPTH)
      return this.paintToken(from, end, opener.node);
    const to = opener.rule.peek ? (this.peekedAt = from) : end;
    const { regex } = opener.token;
    const inner = this.frame.enter(opener, opener.captures && regex ? this.line.captures(regex, from) : NO_CAPTURES);
    const range = inner.opener ? inner : (inner.parent ?? inner);
    this.paint(from, to, range.stack.id);
    this.options.ranges?.opened(opener.node, range.depth, from, to);
    this.frame = inner;
    return to;
  }

  private word(from: number, first: number, slot: number): number {
    const { text, slots, frame } = this;
    const { actions, context, dialect } = frame;
    const lineEnd = this.line.end;
    let hash = addToHash(0, first);
    let to = from + 1;
    if (slot === OTHER && !dialect.words.has(first)) return this.symbol(from, first, slot);
    for (; to < lineEnd; to++) {
      const next = slots[to] ?? 0;
      const action = actions[next] ?? 0;
      if (!(action & WORD) || (next === OTHER && !dialect.words.has(text.charCodeAt(to)))) break;
      if (action & INTERRUPTS_WORD && this.interrupts(to, next)) break;
      hash = addToHash(hash, next);
    }
    const keywords = context.keywords?.startingWithWord(hash);
    if (keywords) {
      const end = this.tryKeywords(keywords, from, to);
      if (end !== NOTHING) return end;
    }
    const isWord = dialect.wordStart.has(first);
    const node = isWord ? this.styleOfWord(from, to) : null;
    if (node) return this.paintToken(from, to, node);
    if (isDigit(first)) return frame.numberStack < 0 ? to : this.number(from);
    // A lone "-", or the sign of a number, in a language whose words may hold hyphens.

    const alone = to === from + 1 || (isDigit(text.charCodeAt(from + 1)) && frame.numberStack >= 0);
    if (!isPunctuation(first) || (isWord && !alone)) return to;
    this.tokenEnd = from + 1;
    return this.symbol(from, first, slot);
  }

  private interrupts(at: number, slot: number): boolean {
    return this.findCloser(at, slot) !== NOTHING || this.findOpener(at, slot) !== NOTHING;
  }

  private tryKeywords(entries: readonly KeywordEntry[], from: number, wordEnd: number): number {
    const { dialect } = this.frame;
    for (const { text: keyword, guard, node } of entries) {
      if (keyword.length < wordEnd - from) break;
      const exact = keyword.length === wordEnd - from;
      if (exact && !dialect.hasAt(this.text, from, keyword)) continue;
      const end = exact ? wordEnd : dialect.phraseEnd(this.text, from, keyword);
      if (end !== NOTHING && this.line.allows(guard, from, end)) return this.paintToken(from, end, node);
    }
    return NOTHING;
  }

  private styleOfWord(from: number, to: number): StyleNode | null {
    const { context, dialect } = this.frame;
    const made = context.labelStyles.size > 0 ? this.options.keywords?.get(dialect.syntax.id) : undefined;
    if (made) {
      for (const style of made.get(dialect.fold(this.text.slice(from, to))) ?? []) {
        const node = context.labelStyles.get(style);
        if (node) return node;
      }
    }
    for (const { guard, node } of context.wordRules) if (this.line.allows(guard, from, to)) return node;
    return null;
  }

  private symbol(at: number, code: number, slot: number): number {
    const { text, frame } = this;
    const { context, dialect } = frame;
    const end = context.keywords ? this.tryKeywords(context.keywords.startingWithSymbol(slot), at, at) : NOTHING;
    if (end !== NOTHING) return end;
    if (frame.numberStack < 0) return this.operator(at, code);
    const fraction = code === DOT && dialect.numbers.has(DOT) && isDigit(text.charCodeAt(at + 1));
    const afterValue = at > 0 && (dialect.words.has(text.charCodeAt(at - 1)) || text.charCodeAt(at - 1) === DOT);
    return isDigit(code) || (fraction && !afterValue) ? this.number(at) : this.operator(at, code);
  }

  private operator(at: number, code: number): number {
    const { operatorStack, dialect } = this.frame;
    return operatorStack >= 0 && dialect.operators.has(code) ? this.paint(at, at + 1, operatorStack) : at + 1;
  }

  private number(from: number): number {
    const { text, frame } = this;
    const { numbers, words } = frame.dialect;
    const lineEnd = this.line.end;
    const exponent = (text.charCodeAt(from + 1) | 32) === 120 ? 112 : 101; // After "0x" it is "p", otherwise "e".
    let to = from + 1;
    for (; to < lineEnd; to++) {
      const code = text.charCodeAt(to);
      if (!numbers.has(code)) break;
      if (isAlphanumeric(code)) continue;
      if ((code === 43 || code === 45) && (text.charCodeAt(to - 1) | 32) !== exponent) break;
      if (code === DOT && text.charCodeAt(to + 1) === DOT) break;
      if (this.findCloser(to, Math.min(code, OTHER)) !== NOTHING) break;
    }
    this.paint(from, to, frame.numberStack);
    // The rest of a word such as "2nd" is neither a number nor a keyword.
    while (to < lineEnd && isAlphanumeric(text.charCodeAt(to)) && words.has(text.charCodeAt(to))) to++;
    return to;
  }
}
