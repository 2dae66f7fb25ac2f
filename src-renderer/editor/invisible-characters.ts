import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, WidgetType } from '@codemirror/view';
import { markInSight, markLinesInSight } from './mark-in-sight';

/** Controls, and the marks that hide or reorder text. Joiners are left alone, since emoji and scripts need them. */
const CONTROL = /(?!\t)[\p{Cc}\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufff9-\ufffc]/gu;
const FIRST_CONTROL_PICTURE = 0x2400;
const MAX_TRAILING = 1000;

class ControlWidget extends WidgetType {
  constructor(private readonly code: number) {
    super();
  }

  override eq(other: ControlWidget): boolean {
    return other.code === this.code;
  }

  toDOM(): HTMLElement {
    const name = `U+${this.code.toString(16).toUpperCase().padStart(4, '0')}`;
    return Object.assign(document.createElement('span'), {
      className: 'cm-specialChar',
      textContent: this.code < 0x20 ? String.fromCharCode(FIRST_CONTROL_PICTURE + this.code) : '•',
      title: `The invisible character ${name}`,
    });
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const tab = Decoration.mark({ class: 'cm-highlightTab' });
const space = Decoration.mark({ class: 'cm-highlightSpace' });
const trailing = Decoration.mark({ class: 'cm-trailingSpace' });

const controls = new MatchDecorator({
  regexp: CONTROL,
  decoration: ([control]) => Decoration.replace({ widget: new ControlWidget(control.charCodeAt(0)) }),
});
const blanks = new MatchDecorator({ regexp: /[ \t\u00a0]/g, decoration: ([blank]) => (blank === '\t' ? tab : space) });

export const controlCharacters: Extension = markInSight((editor) => controls.createDeco(editor));
export const whiteSpace: Extension = markInSight((editor) => blanks.createDeco(editor), { followsTyping: true });

export const trailingWhiteSpace: Extension = markLinesInSight(
  ({ text, to }) => {
    const end = text.slice(-MAX_TRAILING);
    const length = end.length - end.trimEnd().length;
    return length > 0 ? trailing.range(to - length, to) : null;
  },
  { followsTyping: true },
);
