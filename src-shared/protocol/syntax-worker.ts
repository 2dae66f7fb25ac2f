import type { StackData } from '../syntax/live/stack-table';
import type { Language } from '../syntax/model';
import type { PackedPart } from '../syntax/structure/packed-part';
import type { PartContext } from '../syntax/structure/part-list';
import type { Tokens } from '../syntax/tokenizer/tokenizer';
import { trustedService } from './service';

export interface SyntaxWorkerApi {
  /** See `PatternWatch`. */
  watch(running: Int32Array, disabled: ReadonlySet<number>): void;
  /** Null unloads it. Later calls name it by `key`. */
  load(key: number, language: Language | null): void;
  setKeywords(documentId: string, keywords: readonly string[] | null): void;
  /** `stacks` are those it has not mentioned before. */
  colour(
    key: number,
    documentId: string,
    text: string,
    state: number,
    paint: boolean,
  ): Tokens & { stacks: StackData[] };
  /** Adds to the text that `analyse` will read. */
  append(text: string): void;
  analyse(key: number, context: PartContext): PackedPart;
}

export const syntaxWorkerService = trustedService<SyntaxWorkerApi>('syntax-worker');
