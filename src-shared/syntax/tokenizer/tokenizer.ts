import { required } from '../../base/errors';
import type { Language } from '../model';
import { unwatched, type PatternWatch } from '../regex/boost-regex';
import { dialectsOf, type Dialect, type StyleNode } from './dialect';
import { Contexts, Frame } from './frame';
import { restoreState, saveState, type SavedState } from './saved-state';
import { Scan, type ScanOptions } from './scan';
import type { Spans } from './spans';
import { Nesting, States } from './states';
import { StyleStack } from './style-stack';

/** The state at the start of a text. */
export const INITIAL_STATE = 0;

export interface Tokens {
  readonly spans: Spans;
  /** The state at the start of the next line. */
  readonly state: number;
}

/** What reads the text in place of a schema's rules. */
export interface LineScanner {
  tokenize(text: string, state: number, options: ScanOptions): Tokens;
}

export type ScannerMaker = (root: StyleStack, dialects: ReadonlyMap<string, Dialect>) => LineScanner;

/**
 * Colours whole lines, and can resume at any line from the state the line before ended in. The numbers of states and
 * of style stacks mean something only to the tokenizer that gave them out. It runs schemas' patterns, so use it only
 * where it can be ended.
 */
export class Tokenizer {
  /** By id; it grows as new combinations are met. */
  readonly stacks: StyleStack[] = [];
  readonly dialects: ReadonlyMap<string, Dialect>;
  private readonly states = new States();
  private readonly scanner: LineScanner | undefined;

  /** A language's grammar is used only if `loadGrammar` has made `makeScanner` of it. */
  constructor(
    readonly language: Language,
    watch: PatternWatch = unwatched(),
    makeScanner?: ScannerMaker,
  ) {
    this.dialects = dialectsOf(language, watch);
    const normal = required(this.dialects.get(language.syntax.id)?.styles.get('normal'), 'every syntax has "normal"');
    const stack = new StyleStack(this.stacks, null, normal, 'range', null);
    this.states.idOf({ frame: new Frame(new Contexts(), null, stack, null), nesting: new Nesting() });
    this.scanner = makeScanner?.(stack, this.dialects);
  }

  /** `text` is whole lines with `\n` between them, and after the last unless it ends the document. */
  tokenize(text: string, state = INITIAL_STATE, options: ScanOptions = {}): Tokens {
    if (this.scanner) return this.scanner.tokenize(text, state, options);
    const scan = new Scan(text, this.states.get(state), options);
    scan.run();
    return { spans: scan.out.finish(), state: this.states.idOf({ frame: scan.frame, nesting: scan.nesting }) };
  }

  /** Not for a grammar's states. */
  save(state: number): SavedState {
    return saveState(this.states.get(state));
  }

  restore(saved: SavedState): number {
    return this.states.idOf(restoreState(this.states.get(INITIAL_STATE), saved));
  }

  /** The ranges that are open in a state, outermost first, as a `RangeListener` has heard of them. */
  rangesIn(state: number): { node: StyleNode; depth: number }[] {
    const frames = this.states.get(state).frame.lineage.reverse();
    return frames.flatMap(({ opener, depth }) => (opener ? { node: opener.node, depth } : []));
  }

  stack(id: number): StyleStack {
    return required(this.stacks[id], `style stack ${id}`);
  }

  /** From outermost to innermost. */
  styleIds(stack: number): string[] {
    return this.stack(stack).nodes.map((node) => node.style.id);
  }
}
