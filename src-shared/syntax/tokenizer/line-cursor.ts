import { isBlank, LINE_FEED, OTHER } from '../characters';
import { FAILS, MATCHES } from '../regex/first-characters';
import { hasOtherLetters, type BoostRegex } from '../regex/boost-regex';
import type { Guard } from './dialect';

const REVERSE_PIECE = 8192;
/** Less than this is reversed by itself. For more the whole line is, once. */
const SHORT_LEAD = 16;

function reverse(text: string): string {
  let reversed = '';
  for (let end = text.length; end > 0; end -= REVERSE_PIECE) {
    const codes: number[] = [];
    for (let at = end - 1; at >= Math.max(0, end - REVERSE_PIECE); at--) codes.push(text.charCodeAt(at));
    reversed += String.fromCharCode(...codes);
  }
  return reversed;
}

/** One line of a text, on which patterns run. Positions count from the start of the text. */
export class LineCursor {
  start = 0;
  end = -1;
  private line: string | undefined;
  private reversed: string | undefined;
  private unicode = false;
  private firstNonBlank = -1;

  constructor(readonly text: string) {}

  moveToLineFrom(start: number): void {
    const end = this.text.indexOf('\n', start);
    this.start = start;
    this.end = end < 0 ? this.text.length : end;
    this.line = this.reversed = undefined;
    this.firstNonBlank = -1;
  }

  moveToLineAt(position: number): void {
    if (position >= this.start && position <= this.end) return;
    this.moveToLineFrom(position === 0 ? 0 : this.text.lastIndexOf('\n', position - 1) + 1);
  }

  /** The index of the character at this position in a table. */
  slotAt(at: number): number {
    return at < this.start || at >= this.end ? LINE_FEED : Math.min(this.text.charCodeAt(at), OTHER);
  }

  isFirstOnLine(at: number): boolean {
    if (this.firstNonBlank < 0) {
      this.firstNonBlank = this.start;
      while (this.firstNonBlank < this.end && isBlank(this.text.charCodeAt(this.firstNonBlank))) this.firstNonBlank++;
    }
    return at <= this.firstNonBlank;
  }

  /** The end of a match at this position, or -1. */
  matchEnd(regex: BoostRegex, at: number): number {
    if (regex.atLineStart && at !== this.start) return -1;
    // Starting a pattern costs as much as scanning a dozen characters.
    for (let index = 1; index < regex.leading.length; index++)
      if (regex.leading[index]?.[this.slotAt(at + index)] === FAILS) return -1;
    const end = regex.end(this.lineText(), at - this.start, this.unicode);
    return end < 0 ? -1 : this.start + end;
  }

  captures(regex: BoostRegex, at: number): string[] {
    const match = regex.exec(this.lineText(), at - this.start, this.unicode);
    return Array.from({ length: regex.groupCount }, (_, index) => match?.[regex.indexOfGroup(index + 1)] ?? '');
  }

  allows({ lead, trail }: Guard, from: number, to: number): boolean {
    return (trail === null || this.followedBy(trail, to)) && (lead === null || this.precededBy(lead, from));
  }

  private followedBy(trail: BoostRegex, at: number): boolean {
    const verdict = trail.verdicts[this.slotAt(at)];
    if (verdict === FAILS || verdict === MATCHES) return verdict === MATCHES;
    return trail.end(this.lineText().slice(at - this.start), 0, this.unicode) >= 0;
  }

  private precededBy(lead: BoostRegex, at: number): boolean {
    const verdict = lead.verdicts[this.slotAt(at - 1)];
    if (verdict === FAILS || verdict === MATCHES) return verdict === MATCHES;
    const line = this.lineText();
    const before =
      at - this.start < SHORT_LEAD
        ? reverse(line.slice(0, at - this.start))
        : (this.reversed ??= reverse(line)).slice(this.end - at);
    return lead.end(before, 0, this.unicode) >= 0;
  }

  private lineText(): string {
    if (this.line === undefined) {
      this.line = this.text.slice(this.start, this.end);
      this.unicode = hasOtherLetters(this.line);
    }
    return this.line;
  }
}
