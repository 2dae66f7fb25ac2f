import { signal } from '@preact/signals-core';
import { Emitter } from '../../../src-shared/base/emitter';
import type { ColourRequest, StylesAt, SyntaxEngine } from '../../../src-shared/syntax/live/engine';
import { StackTable } from '../../../src-shared/syntax/live/stack-table';
import type { Diagnostic, Language } from '../../../src-shared/syntax/model';
import { describeRunaway } from '../../../src-shared/syntax/schema/patterns';
import type { PackedPart } from '../../../src-shared/syntax/structure/packed-part';
import type { PartContext } from '../../../src-shared/syntax/structure/part-list';
import type { Tokens } from '../../../src-shared/syntax/tokenizer/tokenizer';
import { SupervisedWorker } from './supervised-worker';

const PIECE_LENGTH = 2 ** 20;
/** The labels worker holds nothing worth its memory once typing has stopped. */
const RETIRE_AFTER_MS = 30_000;

export interface Runaway extends Diagnostic {
  readonly syntaxId: string;
  readonly pattern: number;
}

/** One worker colours and another finds labels and scopes, so that those never delay colour. */
export class WorkerEngine implements SyntaxEngine {
  /** What an edit costs: about a tenth of a second. Twice this is no less than `GRAMMAR_ANALYSIS_LIMIT`. */
  readonly partLength = 2 ** 19;
  readonly roundMs = 700;
  /** The patterns that were switched off. */
  readonly runaways = signal<readonly Runaway[]>([]);
  /** Labels wait for this, so that their worker does not compete with the first screen. */
  mayAnalyse: Promise<unknown> = Promise.resolve();
  private readonly restarted = new Emitter();
  readonly onDidRestart = this.restarted.listen;
  private readonly disabled = new Set<number>();
  private readonly stacks = new StackTable();
  private readonly colourist: SupervisedWorker;
  private readonly analyst: SupervisedWorker;
  private restarts = 0;
  private retirement: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const { disabled } = this;
    const onRunaway = (language: Language, pattern: number): void => this.switchOff(language, pattern);
    const onEnded = (): void => {
      this.restarts++;
      this.restarted.fire();
    };
    this.colourist = new SupervisedWorker({ disabled, onRunaway, onEnded });
    this.analyst = new SupervisedWorker({ disabled, onRunaway });
  }

  /** Lets the worker start, and compile a language, while the window is still being built. */
  warmUp(language?: Language | null): void {
    const session = this.colourist.start();
    if (language) session.load(language.syntax.id, language);
  }

  stylesOf(stack: number): StylesAt | undefined {
    return this.stacks.get(stack);
  }

  colour({ documentId, language, keywords, text, state, paint }: ColourRequest): Promise<Tokens | null> {
    const { restarts } = this;
    return this.colourist.run(language, text.length, async (session) => {
      // The state came from a worker that has been ended since.
      if (restarts !== this.restarts) return null;
      const loaded = session.load(language.syntax.id, language);
      if (session.keywords.get(documentId) !== keywords) session.sends.setKeywords(documentId, keywords);
      session.keywords.set(documentId, keywords);
      const { spans, stacks, ...end } = await session.calls.colour(loaded.key, documentId, text, state, paint);
      this.stacks.adopt(spans, stacks, loaded);
      return { spans, state: end.state };
    });
  }

  async analyse(language: Language, text: string, context: PartContext): Promise<PackedPart | null> {
    await this.mayAnalyse;
    const packed = await this.analyst.run(language, text.length, async (session) => {
      const { key } = session.load(language.syntax.id, language);
      for (let from = 0; from < text.length; from += PIECE_LENGTH) {
        await session.calls.append(text.slice(from, from + PIECE_LENGTH));
      }
      return await session.calls.analyse(key, context);
    });
    this.retireAnalystLater();
    return packed;
  }

  forget(documentId: string): void {
    const { session } = this.colourist;
    if (session?.keywords.delete(documentId)) session.sends.setKeywords(documentId, null);
  }

  private retireAnalystLater(): void {
    clearTimeout(this.retirement);
    this.retirement = setTimeout(() => this.analyst.retire(), RETIRE_AFTER_MS);
  }

  private switchOff(language: Language, pattern: number): void {
    const runaway = describeRunaway(language, pattern);
    if (this.disabled.has(pattern)) return;
    this.disabled.add(pattern);
    // The other worker would get stuck in the same pattern.
    for (const worker of [this.colourist, this.analyst]) if (worker.session) worker.retire();
    if (runaway) this.runaways.value = [...this.runaways.peek(), { ...runaway, syntaxId: language.syntax.id, pattern }];
  }
}
