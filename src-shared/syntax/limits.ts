import type { Language } from './model';

const MB = 2 ** 20;

/** Longer texts have no labels or scopes. In characters, as are all these unless they say otherwise. */
export const ANALYSIS_LIMIT = 128 * MB;
/** A grammar's states cannot be saved, so its text is analysed in one piece. */
export const GRAMMAR_ANALYSIS_LIMIT = MB;
/** Where nothing is typed, a text of up to this length is analysed in one piece. */
export const ONE_PIECE_LIMIT = 16 * MB;
/** The analysis stops where a document's labels and scopes have taken this many bytes. */
export const STRUCTURE_BYTES_LIMIT = 192 * MB;
/** Up to here a document is coloured throughout; beyond it, only around what is on screen. */
export const WHOLE_COLOUR_LIMIT = 2 * MB;
/** Colouring is not carried further than this to reach the screen: it then starts afresh there. */
export const CATCH_UP_LIMIT = 64 * MB;
/** Longer lines stay plain. */
export const LINE_LIMIT = 16 * MB;

/** How long patterns may take over a text before one of them counts as a runaway. */
export const timeLimitMs = (length: number): number => Math.ceil(2000 + (2000 * length) / MB);

/** A grammar leaves longer lines as it found them, as in VS Code. */
export const GRAMMAR_LINE_LIMIT = 20_000;
/** A character counts this many times towards the limits on catching up and time, as grammars are slower. */
export const costOf = (language: Language): number => (language.grammar ? 16 : 1);
