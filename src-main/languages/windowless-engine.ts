import { Emitter } from '../../src-shared/base/emitter';
import { oncePer } from '../../src-shared/base/once-per';
import { ONE_PIECE_LIMIT } from '../../src-shared/syntax/limits';
import type { ColourRequest, StylesAt, SyntaxEngine } from '../../src-shared/syntax/live/engine';
import { stackData, StackTable, type StackSource } from '../../src-shared/syntax/live/stack-table';
import type { Language } from '../../src-shared/syntax/model';
import { packPart, unpackKeywords, type PackedPart } from '../../src-shared/syntax/structure/packed-part';
import type { PartContext } from '../../src-shared/syntax/structure/part-list';
import type { Tokens } from '../../src-shared/syntax/tokenizer/tokenizer';
import { complain, GuardedTokenizer } from './guarded-tokenizer';

interface Loaded extends StackSource {
  readonly guarded: GuardedTokenizer;
}

const keywordsIn = oncePer(unpackKeywords);

/** Gives the commands of `potamus run` their colours, labels and scopes. It does nothing until one asks. */
export class WindowlessEngine implements SyntaxEngine {
  readonly partLength = ONE_PIECE_LIMIT / 2;
  /** A command is never given half an answer. */
  readonly roundMs = Infinity;
  private readonly restarted = new Emitter();
  readonly onDidRestart = this.restarted.listen;
  private readonly stacks = new StackTable();
  private readonly loaded = new WeakMap<Language, Promise<Loaded>>();

  constructor(private readonly appDir: string) {}

  async colour({ language, text, state, keywords }: ColourRequest): Promise<Tokens | null> {
    const loaded = await this.load(language);
    const tokens = loaded.guarded.tokenize(text, state, keywordsIn(keywords));
    const added = loaded.guarded.tokenizer.stacks.slice(loaded.stackIds.length).map(stackData);
    if (tokens) this.stacks.adopt(tokens.spans, added, loaded);
    return tokens;
  }

  async analyse(language: Language, text: string, context: PartContext): Promise<PackedPart> {
    return packPart((await this.load(language)).guarded.analysePart(text, context), context.share);
  }

  stylesOf(stack: number): StylesAt | undefined {
    return this.stacks.get(stack);
  }

  private load(language: Language): Promise<Loaded> {
    const known = this.loaded.get(language);
    if (known) return known;
    const stackIds: number[] = [];
    const guarded = new GuardedTokenizer(language, complain, () => {
      stackIds.length = 0;
      this.restarted.fire();
    });
    const loading = guarded.loadGrammar(this.appDir).then(() => ({ language, stackIds, guarded }));
    this.loaded.set(language, loading);
    return loading;
  }
}
