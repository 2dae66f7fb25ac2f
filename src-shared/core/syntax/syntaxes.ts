import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { disposable, type Disposable } from '../../base/disposable';
import { oncePer } from '../../base/once-per';
import { fromJson } from '../../protocol/json';
import type { Client } from '../../protocol/service';
import {
  syntaxesEvents,
  syntaxesService,
  type CatalogueIndex,
  type FirstSyntaxes,
  type SyntaxesApi,
} from '../../protocol/syntaxes';
import { detectSyntax, encodingOfSyntax, PLAIN_TEXT } from '../../syntax/detect';
import type { Language, SyntaxSummary } from '../../syntax/model';
import { PLAIN_LANGUAGE } from '../../syntax/schema/schema-library';
import type { EditorCore } from '../editor-core';
import type { LiveDocument } from '../live-document';
import { FILE_ASSOCIATIONS } from './settings';

interface Loaded {
  readonly language: Signal<Language | null>;
  ready: Promise<void>;
  /** As main gave it, before any adjustment. */
  fetched?: Language;
}

const sentAhead = new WeakMap<EditorCore, FirstSyntaxes>();

/** An editor core's view of the schema catalogue. */
export class Syntaxes {
  /** Null until main has answered. */
  readonly index = signal<CatalogueIndex | null>(null);
  /** Every language, abstract ones included, by name. */
  readonly all: ReadonlySignal<readonly SyntaxSummary[]>;
  readonly service: Client<SyntaxesApi>;
  readonly ready: Promise<void>;
  /** The schemas first, then all else that can claim a file. */
  private readonly claimants = computed(() => [
    ...(this.index.value?.syntaxes ?? []),
    ...(this.index.value?.others ?? []),
  ]);
  private readonly byId = computed(
    () => new Map(this.claimants.value.toReversed().map((syntax) => [syntax.id, syntax])),
  );
  /** Opening a file asks about its name five times in a row. The answer lasts until the rules change. */
  private readonly lastByName = computed(() => {
    void [this.claimants.value, this.core.settings.get(FILE_ASSOCIATIONS)];
    return { fileName: '', id: '' };
  });
  private readonly loaded = new Map<string, Loaded>();
  private readonly adjustments = new Set<{ readonly id: string; readonly change: (language: Language) => Language }>();

  constructor(private readonly core: EditorCore) {
    this.service = core.peer.client(syntaxesService);
    this.all = computed(() =>
      [...this.byId.value.values()].sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1)),
    );
    this.ready = this.start(sentAhead.get(core));
    sentAhead.delete(core);
    core.peer.serve(syntaxesEvents, {
      changed: (index) => {
        this.index.value = index;
        for (const [id, loaded] of this.loaded) loaded.ready = this.fetch(id, loaded);
      },
    });
  }

  summary(id: string): SyntaxSummary | undefined {
    return this.byId.value.get(id);
  }

  /** What a language and its ancestors say of their files' encoding. */
  encodingOf(id: string): SyntaxSummary['encoding'] {
    return encodingOfSyntax(id, this.claimants.value);
  }

  hasSchema(id: string): boolean {
    return this.index.value?.syntaxes.some((syntax) => syntax.id === id) ?? false;
  }

  /** Null while it loads; reading it in an effect follows edits to the schema. An unknown id gives plain text. */
  language(id: string): Language | null {
    return this.entry(id).language.value;
  }

  languageOf(document: LiveDocument): Language | null {
    return this.language(document.syntaxId.value);
  }

  async load(id: string): Promise<Language> {
    const entry = this.entry(id);
    await entry.ready;
    return entry.language.peek() ?? PLAIN_LANGUAGE;
  }

  /** `text` is the `excerptOf` the file's text. */
  detect(fileName: string, text = ''): string {
    const last = this.lastByName.value;
    if (text === '' && last.id && last.fileName === fileName) return last.id;
    const id =
      detectSyntax(this.claimants.value, fileName, text, this.core.settings.get(FILE_ASSOCIATIONS)) ?? PLAIN_TEXT;
    if (text === '') Object.assign(last, { fileName, id });
    return id;
  }

  /** Changes a language for this window, until the result is disposed. */
  adjust(id: string, change: (language: Language) => Language): Disposable {
    const adjustment = { id, change };
    const apply = (): void => {
      const loaded = this.loaded.get(id);
      if (loaded) this.publish(id, loaded);
    };
    this.adjustments.add(adjustment);
    apply();
    return disposable(() => this.adjustments.delete(adjustment) && apply());
  }

  private async start(first: FirstSyntaxes | undefined): Promise<void> {
    this.index.value = first ? fromJson(first.index) : await this.service.index();
    const fetched = first && fromJson(first.language);
    if (fetched) this.loaded.set(first.id, { language: signal(fetched), ready: Promise.resolve(), fetched });
  }

  private entry(id: string): Loaded {
    let loaded = this.loaded.get(id);
    if (!loaded) {
      loaded = { language: signal(null), ready: Promise.resolve() };
      loaded.ready = this.fetch(id, loaded);
      this.loaded.set(id, loaded);
    }
    return loaded;
  }

  private publish(id: string, { fetched, language }: Loaded): void {
    if (!fetched) return;
    const adjusted = [...this.adjustments].reduce(
      (before, one) => (one.id === id ? one.change(before) : before),
      fetched,
    );
    const previous = language.peek();
    if (!previous || JSON.stringify(previous) !== JSON.stringify(adjusted)) language.value = adjusted;
  }

  private async fetch(id: string, loaded: Loaded): Promise<void> {
    try {
      loaded.fetched =
        fromJson(await this.service.language(id)) ?? (id === PLAIN_TEXT ? PLAIN_LANGUAGE : await this.load(PLAIN_TEXT));
      this.publish(id, loaded);
    } catch (error) {
      this.core.reportError(`The language "${id}" could not be loaded`, error);
    }
  }
}

/** Documents that were opened with a language. Any other id speaks for itself, but `text` is also the default. */
export const chosenLanguages = new WeakSet<LiveDocument>();

export const syntaxesOf = oncePer((core: EditorCore) => new Syntaxes(core));

/** In place of a core's first `syntaxesOf`, which would have to ask main and wait. */
export function startSyntaxes(core: EditorCore, first: FirstSyntaxes): Syntaxes {
  sentAhead.set(core, first);
  return syntaxesOf(core);
}
