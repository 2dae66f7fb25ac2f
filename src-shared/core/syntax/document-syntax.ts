import { ChangeSet, type ChangeDesc, type Text } from '@codemirror/state';
import { effect, signal, untracked } from '@preact/signals-core';
import { disposable, Disposables, type Disposable } from '../../base/disposable';
import { pause } from '../../base/time-limit';
import { CATCH_UP_LIMIT, costOf, LINE_LIMIT, WHOLE_COLOUR_LIMIT } from '../../syntax/limits';
import { analysisRound } from '../../syntax/live/analysis-round';
import { ColourCache, PLAIN_STACK, type ColourJob } from '../../syntax/live/colour-cache';
import type { StylesAt, SyntaxEngine } from '../../syntax/live/engine';
import { styleIn, type Language } from '../../syntax/model';
import { PLAIN_LANGUAGE } from '../../syntax/schema/schema-library';
import { NO_STRUCTURE, type PackedStructure } from '../../syntax/structure/packed-structure';
import { untouchedParts } from '../../syntax/structure/part-list';
import type { Extent } from '../../syntax/structure/structure';
import type { EditorCore } from '../editor-core';
import type { LiveDocument } from '../live-document';
import { syntaxesOf } from './syntaxes';

const TYPING_PAUSE_MS = 200;
/** Sending more than this, as a very long line needs, would slow typing down. It waits for a pause. */
const HEAVY_JOB = 2 ** 17;
/** Coloured beyond each end of the screen, so that scrolling finds it ready. */
const MARGIN = 2 ** 15;

const engines = new WeakMap<EditorCore, SyntaxEngine>();
const instances = new WeakMap<LiveDocument, DocumentSyntax>();

/** Without an engine, documents have a language but no colours, labels or scopes. */
export function provideSyntaxEngine(core: EditorCore, engine: SyntaxEngine): void {
  engines.set(core, engine);
}

export function documentSyntaxOf(core: EditorCore, document: LiveDocument): DocumentSyntax {
  const syntax = instances.get(document) ?? untracked(() => new DocumentSyntax(core, document, engines.get(core)));
  instances.set(document, syntax);
  return syntax;
}

/** The colours, labels and scopes of one open document. They are worked out while someone is looking at it. */
export class DocumentSyntax {
  /** Goes up whenever colours change. */
  readonly colourVersion = signal(0);
  /** The last analysis. Map its positions through `sinceAnalysis`. */
  readonly structure = signal(NO_STRUCTURE);
  readonly isTooLongToAnalyse = signal(false);
  /** The edits made since the text that `structure` describes. */
  sinceAnalysis: ChangeDesc;
  private readonly cache: ColourCache;
  private readonly screens = new Set<() => Extent>();
  private readonly owned = new Disposables();
  private keywords = NO_STRUCTURE.keywords;
  private plain: StylesAt;
  private current: Language | null = null;
  /** The language that `structure` was found with. */
  private analysedAs: Language | null = null;
  private colouring: Promise<void> | null = null;
  private analysing: Promise<void> | null = null;
  private analysisIsStale = true;
  private duringAnalysis: ChangeDesc | null = null;
  private analysisMs = 0;
  private editedAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly core: EditorCore,
    readonly document: LiveDocument,
    private engine: SyntaxEngine | undefined,
  ) {
    this.cache = new ColourCache(document.state.doc);
    this.sinceAnalysis = ChangeSet.empty(this.text.length).desc;
    this.plain = plainStyles(PLAIN_LANGUAGE);
    const { owned } = this;
    owned.add(document.onDidChange(({ changes, transaction }) => this.follow(changes.desc, transaction.newDoc)));
    owned.add(core.documents.onDidRemove((removed) => removed === document && this.dispose()));
    if (engine) owned.add(engine.onDidRestart(() => this.cache.forgetStates()));
    const followLanguage = (): void => {
      const { language } = this;
      void document.loading.value;
      untracked(() => this.useLanguage(language));
    };
    owned.add(disposable(effect(followLanguage)));
  }

  /** Null while it loads. Tracked when read in an effect. */
  get language(): Language | null {
    return syntaxesOf(this.core).languageOf(this.document);
  }

  /** The text that positions refer to. While a view applies an edit, it is still the one before. */
  get text(): Text {
    return this.cache.text;
  }

  /** For the character after `position`. Just after an edit these are the old styles, moved along. */
  stylesAt(position: number): StylesAt {
    const from = Math.max(0, Math.min(position, this.text.length - 1));
    let found = this.plain;
    this.eachSpan(from, from + 1, (_from, _to, styles) => (found = styles));
    return found;
  }

  /** Text that has not been coloured counts as plain. */
  eachSpan(from: number, to: number, visit: (from: number, to: number, styles: StylesAt) => void): void {
    this.cache.eachSpan(from, to, (start, end, stack) =>
      visit(start, end, (stack === PLAIN_STACK ? undefined : this.engine?.stylesOf(stack)) ?? this.plain),
    );
  }

  /** Keeps the colours and the analysis up to date. Call `update` when `screen` would answer differently. */
  watch(screen: () => Extent): Disposable {
    this.screens.add(screen);
    this.update();
    this.analyseSoon(0);
    return disposable(() => this.screens.delete(screen));
  }

  update(): void {
    this.colouring ??= this.colour().then(
      () => undefined,
      (error: unknown) => this.fail(error),
    );
  }

  /** Settles once a range, by default the whole text, has its true colours. */
  async coloured(range: Extent = { from: 0, to: this.text.length }): Promise<void> {
    await syntaxesOf(this.core).load(this.document.syntaxId.peek());
    const screen = (): Extent => range;
    this.screens.add(screen);
    this.update();
    await this.colouring;
    this.screens.delete(screen);
  }

  /** Settles once `structure` has caught up with the edits. That of a long text may still be incomplete. */
  async analysed(): Promise<void> {
    await this.catchUp();
    if (!this.structure.peek().isComplete) this.sayAnalysing();
  }

  /** Settles once `structure` covers the whole text, which for the longest takes many seconds. */
  async analysedToEnd(): Promise<void> {
    await this.catchUp();
    if (this.structure.peek().isComplete) return;
    const status = this.sayAnalysing(0);
    for (let before; before !== this.structure.peek() && !this.structure.peek().isComplete;) {
      before = this.structure.peek();
      await this.analyseNow();
    }
    status.dispose();
  }

  sayOffForSize(feature: string): void {
    const { offForSize } = this.document;
    if (!untracked(() => offForSize.items.includes(feature))) offForSize.add(feature);
  }

  private async catchUp(): Promise<void> {
    await syntaxesOf(this.core).load(this.document.syntaxId.peek());
    await this.analysing;
    if (this.analysisIsStale) await this.analyseNow();
  }

  private sayAnalysing(hideAfterMs?: number): Disposable {
    return this.core.interaction.status(`Still finding the symbols and folds of ${this.document.title.peek()}…`, {
      hideAfterMs,
    });
  }

  private useLanguage(language: Language | null): void {
    if (language && language !== this.current) {
      if (language.syntax.id !== this.current?.syntax.id)
        this.publish(NO_STRUCTURE, ChangeSet.empty(this.text.length).desc);
      this.plain = plainStyles(language);
      this.cache.forgetStates();
    }
    this.current = language;
    this.analysisIsStale = true;
    this.update();
    this.analyseSoon(0);
  }

  private follow(changes: ChangeDesc, text: Text): void {
    this.cache.applyChanges(changes, text);
    this.editedAt = Date.now();
    // With nothing to map, composing would only grow.
    const empty = this.structure.peek() === NO_STRUCTURE;
    this.sinceAnalysis = empty ? ChangeSet.empty(text.length).desc : this.sinceAnalysis.composeDesc(changes);
    this.duringAnalysis = this.duringAnalysis?.composeDesc(changes) ?? null;
    this.analysisIsStale = true;
    this.update();
    this.analyseSoon(TYPING_PAUSE_MS + this.analysisMs);
  }

  private wanted(): Extent[] {
    const { length } = this.text;
    const screens = [...this.screens].map((screen) => screen());
    const within = (from: number, to: number): Extent => ({
      from: Math.max(0, Math.min(from, length)),
      to: Math.min(to, length),
    });
    return [
      ...screens.map(({ from, to }) => within(from, to)),
      ...screens.map(({ from, to }) => within(from - MARGIN, to + MARGIN)),
      ...(length <= WHOLE_COLOUR_LIMIT ? [within(0, length)] : []),
    ];
  }

  private async colour(): Promise<void> {
    // Lets the caller store this promise, and the views finish applying an edit.
    await Promise.resolve();
    while (this.engine && this.current && this.screens.size > 0) {
      const job = this.cache.nextJob(this.wanted(), CATCH_UP_LIMIT / costOf(this.current));
      if (!job) break;
      const waitMs = job.to - job.from > HEAVY_JOB ? this.editedAt + TYPING_PAUSE_MS - Date.now() : 0;
      if (waitMs > 0) await pause(Math.min(waitMs, TYPING_PAUSE_MS));
      else await this.run(job, this.engine, this.current);
    }
    this.colouring = null;
  }

  private async run(job: ColourJob, engine: SyntaxEngine, language: Language): Promise<void> {
    const { document, keywords } = this;
    if (job.from === job.to) return job.complete({ spans: new Uint32Array(), state: job.state });
    if (job.from * costOf(language) > CATCH_UP_LIMIT) this.sayOffForSize('Exact colouring after a long jump');
    if (job.to - job.from > LINE_LIMIT) {
      this.sayOffForSize('Colouring of the longest lines');
      return job.complete({ spans: Uint32Array.of(job.to - job.from, PLAIN_STACK), state: job.state });
    }
    const text = this.text.sliceString(job.from, job.to);
    const tokens = await engine.colour({
      documentId: document.id,
      language,
      keywords,
      text,
      state: job.state,
      paint: job.paint,
    });
    if (!tokens) return;
    job.complete(tokens);
    if (job.paint) this.colourVersion.value++;
  }

  private analyseSoon(delayMs: number): void {
    clearTimeout(this.timer);
    if (this.engine && this.screens.size > 0) this.timer = setTimeout(() => void this.analyseNow(), delayMs);
  }

  private analyseNow(): Promise<void> {
    const isDone = !this.analysisIsStale && this.structure.peek().isComplete;
    if (this.analysing || isDone) return this.analysing ?? Promise.resolve();
    this.analysing = this.analyse()
      .catch((error: unknown) => {
        this.core.reportError(`Finding the labels of ${this.document.title.peek()} failed`, error);
        return false;
      })
      .then((hasMore) => {
        this.analysing = this.duringAnalysis = null;
        if (!this.current || this.document.loading.peek()) return;
        if (this.analysisIsStale || hasMore) this.analyseSoon(this.analysisIsStale ? TYPING_PAUSE_MS : 0);
      });
    return this.analysing;
  }

  /** Answers whether some of the text is left for another round. */
  private async analyse(): Promise<boolean> {
    const { engine, current: language, text } = this;
    if (!engine || !language || this.document.loading.peek()) return false;
    this.analysisIsStale = false;
    this.duringAnalysis = ChangeSet.empty(text.length).desc;
    const known = language === this.analysedAs ? untouchedParts(this.structure.peek().parts, this.sinceAnalysis) : [];
    const started = Date.now();
    const { structure, leftOut } = await analysisRound(engine, language, text, known);
    this.analysisMs = Date.now() - started;
    if (language !== this.current) return false;
    this.isTooLongToAnalyse.value = leftOut === 'all';
    if (leftOut) this.sayOffForSize(`Function list and folding${leftOut === 'some' ? ' in part of the text' : ''}`);
    this.analysedAs = language;
    this.publish(structure, this.duringAnalysis);
    return !structure.isComplete;
  }

  private publish(structure: PackedStructure, since: ChangeDesc): void {
    this.sinceAnalysis = since;
    this.useKeywords(structure.keywords);
    this.structure.value = structure;
  }

  private useKeywords(keywords: readonly string[]): void {
    const known = this.keywords;
    if (keywords.length === known.length && keywords.every((part, index) => part === known[index])) return;
    this.keywords = keywords;
    this.cache.repaint();
    this.update();
  }

  private fail(error: unknown): void {
    this.core.reportError(`Colouring ${this.document.title.peek()} was stopped`, error);
    this.current = this.colouring = null;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.engine?.forget?.(this.document.id);
    this.engine = undefined;
    this.owned.dispose();
  }
}

function plainStyles({ syntax }: Language): StylesAt {
  const normal = styleIn(syntax, 'normal');
  return { styles: normal ? [normal] : [], syntaxes: [syntax], syntax, isProse: normal?.text === 1 };
}
