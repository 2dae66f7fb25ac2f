import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createContext, Script } from 'node:vm';
import { codeOf } from '../../src-shared/base/errors';
import { costOf, timeLimitMs } from '../../src-shared/syntax/limits';
import type { Diagnostic, Language } from '../../src-shared/syntax/model';
import { describeRunaway } from '../../src-shared/syntax/schema/patterns';
import { analyse } from '../../src-shared/syntax/structure/analyse';
import { analysePart } from '../../src-shared/syntax/structure/analyse-part';
import type { PartStructure } from '../../src-shared/syntax/structure/packed-part';
import type { PartContext } from '../../src-shared/syntax/structure/part-list';
import type { Structure } from '../../src-shared/syntax/structure/structure';
import type { LabelKeywords } from '../../src-shared/syntax/tokenizer/scan';
import type { Spans } from '../../src-shared/syntax/tokenizer/spans';
import { INITIAL_STATE, Tokenizer, type ScannerMaker, type Tokens } from '../../src-shared/syntax/tokenizer/tokenizer';

/** Whole lines, and their spans. */
export interface ColouredChunk {
  readonly text: string;
  readonly spans: Spans;
}

const CHUNK_LENGTH = 2 ** 18;
/** Time that runs out while no pattern is running is doubled, up to this many limits. */
const MAX_PATIENCE = 8;
const CALL = new Script('work()');

export function complain({ file, line, severity, message }: Diagnostic): void {
  process.stderr.write(`${file}:${line}: ${severity}: ${message}\n`);
}

/**
 * Runs schemas on this thread under a time limit, for programs without a window. A pattern that runs away is ended,
 * reported and switched off, and the work starts again without it.
 */
export class GuardedTokenizer {
  /** Replaced after a runaway. Stack ids are valid for the one that is here when a call returns. */
  tokenizer: Tokenizer;
  private readonly watch = { running: new Int32Array(1), disabled: new Set<number>() };
  private readonly context = createContext({});
  private patience = 1;
  /** A grammar compiles its patterns as it meets them, so the first time that runs out is nobody's fault. */
  private mayBeCompiling = false;
  private makeScanner: ScannerMaker | undefined;

  constructor(
    private readonly language: Language,
    private readonly report: (runaway: Diagnostic) => void,
    private readonly onRestart?: () => void,
  ) {
    this.tokenizer = new Tokenizer(language, this.watch);
  }

  /** Call it before anything else, if the language may have a grammar. */
  async loadGrammar(appDir: string): Promise<void> {
    const { grammar } = this.language;
    if (!grammar) return;
    const { loadGrammar } = await import('../../src-shared/syntax/grammar/load-grammar');
    this.makeScanner = await loadGrammar(grammar, this.watch, await readFile(join(appDir, 'dist', 'onig.wasm')));
    this.tokenizer = new Tokenizer(this.language, this.watch, this.makeScanner);
    this.mayBeCompiling = true;
  }

  /** `text` has `\n` line breaks, here and below. */
  analyse(text: string): Structure {
    return this.retrying(() => this.limited(text.length, () => analyse(this.tokenizer, text)));
  }

  analysePart(text: string, context: PartContext): PartStructure {
    return this.retrying(() => this.limited(text.length, () => analysePart(this.tokenizer, text, context)));
  }

  /** Answers what `use` makes of each chunk. */
  colour<T>(text: string, keywords: LabelKeywords | undefined, use: (chunk: ColouredChunk) => T): T[] {
    return this.retrying(() => {
      const results: T[] = [];
      for (let from = 0, state = INITIAL_STATE; from < text.length;) {
        const chunk = text.slice(from, text.indexOf('\n', from + CHUNK_LENGTH) + 1 || text.length);
        const tokens = this.limited(chunk.length, () => this.tokenizer.tokenize(chunk, state, { keywords }));
        results.push(use({ text: chunk, spans: tokens.spans }));
        state = tokens.state;
        from += chunk.length;
      }
      return results;
    });
  }

  /** Null after a runaway, when `state` has lost its meaning. */
  tokenize(text: string, state: number, keywords?: LabelKeywords): Tokens | null {
    return this.attempt(() => this.limited(text.length, () => this.tokenizer.tokenize(text, state, { keywords })));
  }

  private limited<T>(length: number, work: () => T): T {
    this.context.work = work;
    return CALL.runInContext(this.context, {
      timeout: timeLimitMs(length * costOf(this.language)) * this.patience,
    }) as T;
  }

  private retrying<T>(work: () => T): T {
    for (;;) {
      const result = this.attempt(work);
      if (result !== null) return result;
    }
  }

  private attempt<T>(work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      const id = this.mayBeCompiling ? 0 : (this.watch.running[0] ?? 0);
      this.mayBeCompiling = false;
      // A pattern can also end by overflowing the stack.
      if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && id === 0) throw error;
      const runaway = describeRunaway(this.language, id);
      if (runaway) this.report(runaway);
      else if (this.patience < MAX_PATIENCE) this.patience *= 2;
      else throw new Error(`The schema "${this.language.syntax.id}" takes too long on this text`, { cause: error });
      this.watch.disabled.add(id);
      this.watch.running[0] = 0;
      this.tokenizer = new Tokenizer(this.language, this.watch, this.makeScanner);
      this.onRestart?.();
      return null;
    }
  }
}
