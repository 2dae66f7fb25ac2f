import type { Listen } from '../../base/emitter';
import type { Language, Style, Syntax } from '../model';
import type { PackedPart } from '../structure/packed-part';
import type { PartContext } from '../structure/part-list';
import type { Tokens } from '../tokenizer/tokenizer';

/** The styles at a position. */
export interface StylesAt {
  /** From outermost to innermost. */
  readonly styles: readonly Style[];
  /** The syntax that each of them belongs to. */
  readonly syntaxes: readonly Syntax[];
  /** The language of the text here: the innermost of `syntaxes`. */
  readonly syntax: Syntax;
  /** Whether this is a comment, a string or the like. */
  readonly isProse: boolean;
}

export interface ColourRequest {
  readonly documentId: string;
  readonly language: Language;
  /** As a `PackedStructure` has them. */
  readonly keywords: readonly string[];
  readonly text: string;
  readonly state: number;
  /** False when only the end state is needed. */
  readonly paint: boolean;
}

/** Runs schemas somewhere they can be ended. Both calls answer null when that happened; ask again then. */
export interface SyntaxEngine {
  /** The spans hold ids for `stylesOf`. */
  colour(request: ColourRequest): Promise<Tokens | null>;
  analyse(language: Language, text: string, context: PartContext): Promise<PackedPart | null>;
  /** About how much text `analyse` is given at a time. */
  readonly partLength: number;
  /** How long the analysis of a long text goes on before what it has found is shown. */
  readonly roundMs: number;
  stylesOf(stack: number): StylesAt | undefined;
  /** Drops what it keeps for a document that has closed. */
  forget?(documentId: string): void;
  /** The states it gave out are no longer valid. */
  readonly onDidRestart: Listen<void>;
}
