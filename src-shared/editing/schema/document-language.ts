import { Facet, type ChangeDesc, type EditorState } from '@codemirror/state';
import type { EditorCore } from '../../core/editor-core';
import type { LiveView } from '../../core/live-view';
import { documentSyntaxOf, type DocumentSyntax } from '../../core/syntax/document-syntax';
import type { StylesAt } from '../../syntax/live/engine';
import type { Language, Syntax } from '../../syntax/model';
import { PLAIN_LANGUAGE } from '../../syntax/schema/schema-library';
import type { ForLanguage, TextRange } from './assist';
import { rulesOf, type LanguageRules } from './language-rules';

export interface ProseRange extends TextRange {
  /** Otherwise it is a string, or other text that is not code. */
  readonly isComment: boolean;
}

/** Follows which part of a document has been edited since it was last coloured. */
class Freshness {
  private edited: TextRange | null = null;

  constructor(private readonly syntax: DocumentSyntax) {
    syntax.document.onDidChange(({ changes }) => this.follow(changes));
  }

  get stale(): TextRange | null {
    return this.syntax.colourVersion.peek() === 0 ? { from: 0, to: Infinity } : this.edited;
  }

  private follow(changes: ChangeDesc): void {
    if (this.syntax.colourVersion.peek() === 0) return;
    let from = this.edited ? changes.mapPos(this.edited.from) : Infinity;
    let to = this.edited ? changes.mapPos(this.edited.to, 1) : 0;
    changes.iterChangedRanges((_from, _to, start, end) => ([from, to] = [Math.min(from, start), Math.max(to, end)]));
    const edited = { from, to };
    this.edited = edited;
    void this.syntax.coloured({ from, to: from }).then(() => {
      if (this.edited === edited) this.edited = null;
    });
  }
}

const freshness = new WeakMap<DocumentSyntax, Freshness>();

const isComment = ({ styles, syntaxes, syntax }: StylesAt): boolean =>
  styles.some(({ id }, index) => syntaxes[index] === syntax && /comment|documentation|format_tag/i.test(id));

/** A document's language, and what the highlighter knows of its text. */
export class DocumentLanguage {
  readonly rules: LanguageRules;

  constructor(
    readonly language: Language,
    private readonly live?: DocumentSyntax,
  ) {
    this.rules = rulesOf(language.syntax);
    if (live && !freshness.has(live)) freshness.set(live, new Freshness(live));
  }

  /** The part of the text whose styles are missing or out of date. */
  get stale(): TextRange | null {
    return (this.live && freshness.get(this.live)?.stale) ?? null;
  }

  /** Where two languages meet within a line, the embedded one counts. */
  syntaxAt(state: EditorState, position: number): Syntax {
    const { live, language } = this;
    if (!live || language.embedded.length === 0) return language.syntax;
    const after = live.stylesAt(position).syntax;
    const startsLine = state.doc.lineAt(position).from === position;
    return after !== language.syntax || startsLine ? after : live.stylesAt(position - 1).syntax;
  }

  /** Whether the last colouring has this character in no string, comment, tag or other range of its language. */
  isOutermost(position: number): boolean {
    const { styles, syntaxes, syntax } = this.live?.stylesAt(position) ?? {};
    if (!styles || !syntaxes || !syntax) return true;
    // The code in an attribute, such as `style`, is still inside its tag.
    return syntaxes.indexOf(syntax) >= styles.length - 1 && !styles.some(({ id }) => id === 'xml_open_tag');
  }

  /** The strings and comments by the last colouring, cut off at the ends of the range. */
  colouredProse(from: number, to: number): ProseRange[] {
    const ranges: ProseRange[] = [];
    this.live?.eachSpan(from, to, (start, end, styles) => {
      if (!styles.isProse) return;
      const last = ranges.at(-1);
      const range = { from: start, to: end, isComment: isComment(styles) };
      if (last?.to === start && last.isComment === range.isComment) ranges[ranges.length - 1] = { ...last, to: end };
      else ranges.push(range);
    });
    return ranges;
  }

  /** The parts of a range that are in another language than this one. */
  outside(syntax: Syntax, from: number, to: number): TextRange[] {
    const ranges: TextRange[] = [];
    this.live?.eachSpan(from, to, (start, end, styles) => {
      if (styles.syntax.id === syntax.id) return;
      ranges.push({ from: ranges.at(-1)?.to === start ? (ranges.pop()?.from ?? start) : start, to: end });
    });
    return ranges;
  }

  async coloured(range: TextRange): Promise<void> {
    await this.live?.coloured(range);
  }

  async analysed(): Promise<void> {
    await this.live?.analysed();
  }

  async analysedToEnd(): Promise<void> {
    await this.live?.analysedToEnd();
  }
}

const PLAIN = new DocumentLanguage(PLAIN_LANGUAGE);

export const documentLanguage = Facet.define<DocumentLanguage, DocumentLanguage>({
  combine: ([first]) => first ?? PLAIN,
});

export const languageOf = (state: EditorState): DocumentLanguage => state.facet(documentLanguage);

/** The rules of the language at a position, which may be embedded in the document's own. */
export const rulesAt = (state: EditorState, position: number): LanguageRules =>
  rulesOf(languageOf(state).syntaxAt(state, position));

/** Settles once `rulesAt` is right for the selection. It is undefined when that is so already, so that keys keep their order. */
export function languageKnown(core: EditorCore, { document, state }: LiveView): Promise<void> | undefined {
  const live = documentSyntaxOf(core, document);
  const isKnown = live.language?.embedded.length === 0 || (live.language && live.colourVersion.peek() > 0);
  return isKnown ? undefined : live.coloured(state.selection.main);
}

/** The contributions that are for the language at a position, by default the caret's. */
export function applicable<T extends ForLanguage>(
  items: readonly T[],
  view: LiveView,
  position = view.state.selection.main.head,
): T[] {
  const { document, state } = view;
  const ids = [
    document.syntaxId.peek(),
    ...languageOf(state).rules.syntax.ancestry,
    ...rulesAt(state, position).syntax.ancestry,
  ];
  const isFor = (id: string): boolean => ids.some((known) => known.toLowerCase() === id.toLowerCase());
  return items.filter((item) => (!item.syntaxId || isFor(item.syntaxId)) && (item.appliesTo?.(document) ?? true));
}
