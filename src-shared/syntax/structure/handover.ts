// A long text is analysed in parts. What one part leaves open it hands to the next without any position, so that an
// edit which leaves the same things open needs no later part to be read again.
import type { SavedState } from '../tokenizer/saved-state';
import type { Scope } from './structure';

/** Stands for the position of a scope that opened in an earlier part. Tickets are negative, and keep their order. */
export type Ticket = number;

const FIRST_TICKET = -(2 ** 30);
/** The end of a scope that has no text in this part, and so ends where it did in the part before. */
export const EARLIER = -1;
/** Of each kind, only this many open scopes are handed on: the innermost. */
export const MAX_HANDED_ON = 400;

export const ticketAt = (index: number): Ticket => FIRST_TICKET + index;
export const isInherited = ({ open }: Scope): boolean => open.from < 0;

export interface CarriedTag {
  readonly ticket: Ticket;
  readonly word: string;
  /** The scopes that it may open, each as a syntax and an index in its rules. */
  readonly rules: readonly (readonly [syntax: string, index: number])[];
  readonly strict: boolean;
  /** Whether the tag is inside markup or a directive. */
  readonly isWrapped: boolean;
  readonly branches?: { readonly before?: readonly Ticket[]; readonly after?: readonly Ticket[] };
}

export interface CarriedTags {
  readonly tags: readonly CarriedTag[];
  readonly lanes: readonly (readonly [key: string, open: readonly Ticket[]])[];
}

export interface CarriedIndent {
  readonly ticket: Ticket;
  readonly syntax: string;
  readonly indent: number;
  readonly hasBody: boolean;
}

export interface CarriedSection {
  readonly ticket: Ticket;
  readonly syntax: string;
  readonly rank: number;
  /** That of the range which embeds it, if one does. */
  readonly hostDepth?: number;
}

/** All that a part needs to know of the text before it. */
export interface Carry {
  readonly state?: SavedState;
  /** The end of that text, also with its prose blanked, for labels' patterns to look back at. */
  readonly lead?: { readonly text: string; readonly code: string };
  /** One for each range that is open in `state`. */
  readonly ranges?: readonly Ticket[];
  readonly tags?: CarriedTags;
  readonly indents?: readonly CarriedIndent[];
  readonly sections?: readonly CarriedSection[];
  readonly markers?: readonly Ticket[];
}

/** Collects what is open at the end of a part. */
export class Handover {
  /** In the order of their tickets, each as far as it has come. */
  readonly unfinished: Scope[] = [];
  readonly carry: { -readonly [Key in keyof Carry]: Carry[Key] } = {};

  keep(scope: Scope): Ticket {
    return ticketAt(this.unfinished.push(scope) - 1);
  }
}
