import { statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { disposable, Disposables } from '../../src-shared/base/disposable';
import { Emitter } from '../../src-shared/base/emitter';
import { oncePer } from '../../src-shared/base/once-per';
import { fromJson, toJson, type Json } from '../../src-shared/protocol/json';
import type { CatalogueIndex } from '../../src-shared/protocol/syntaxes';
import type { Language } from '../../src-shared/syntax/model';
import { watchFile } from '../base/files/watch-file';
import type { Application } from '../session';
import { CacheFile } from '../storage/cache-file';
import { Catalogue } from './catalogue';
import { bundledGrammarsOf, NO_CONTRIBUTIONS, OtherLanguages, type LanguageContributions } from './other-languages';
import { SchemaFiles } from './schema-files';
import { schemaFolders, userSchemaFolder } from './schema-folders';

const SETTLE_MS = 60;

const fingerprintOf = ({ files, faults }: Catalogue): string => JSON.stringify([files, faults]);

/** The application's catalogue. Once watched, it follows the disk and the settings. */
export class LiveCatalogue {
  current: Catalogue;
  private readonly reader: SchemaFiles;
  /** Kept between launches, so that a file has its language and theme before the extensions have been read. */
  private readonly storedContributions: CacheFile;
  private contributions: LanguageContributions;
  private readonly changed = new Emitter();
  readonly onDidChange = this.changed.listen;
  private watchers: Disposables | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly app: Application) {
    this.reader = new SchemaFiles(join(app.paths.stateDir, 'syntax-index.json'));
    this.storedContributions = new CacheFile(join(app.paths.stateDir, 'cache', 'extension-languages'), app.version);
    const stored = this.storedContributions.read();
    this.contributions = stored ? (JSON.parse(stored.toString()) as LanguageContributions) : NO_CONTRIBUTIONS;
    this.current = this.search(schemaFolders(app));
  }

  /** The catalogue as it would be with these schema folders. */
  search(folders: readonly string[]): Catalogue {
    return new Catalogue(
      folders,
      this.reader,
      new OtherLanguages(bundledGrammarsOf(this.app.paths), this.contributions),
    );
  }

  async setContributions(contributions: LanguageContributions): Promise<void> {
    const text = JSON.stringify(contributions);
    if (text === JSON.stringify(this.contributions)) return;
    this.contributions = contributions;
    this.current = this.search(schemaFolders(this.app));
    this.changed.fire();
    await this.storedContributions.write(Buffer.from(text));
  }

  get index(): CatalogueIndex {
    const { syntaxes, others, schemes, faults } = this.current;
    return { syntaxes, others, schemes, faults, userFolder: userSchemaFolder(this.app) };
  }

  language(id: string): Language | undefined {
    return fromJson(this.languageAsJson(id)) ?? undefined;
  }

  /** Linking takes tens of milliseconds, so the result lasts until a schema or the program changes. */
  languageAsJson(id: string): Json<Language | null> {
    const name = Buffer.from(id).toString('hex');
    const source = `${this.app.version} ${statSync(__filename).mtimeMs} ${fingerprintOf(this.current)} ${this.contributions.stamp}`;
    const cache = new CacheFile(join(this.app.paths.stateDir, 'cache', `language-${name}`), source);
    const stored = cache.read();
    if (stored) return stored.toString();
    const language = this.current.language(id) ?? null;
    const json = toJson(language);
    // A grammar is read as quickly from its own files.
    if (language && !language.grammar && this.watchers) void cache.write(Buffer.from(json));
    return json;
  }

  watch(): void {
    if (this.watchers) return;
    const { app } = this;
    this.watchers = app.owned.add(new Disposables());
    app.owned.add(disposable(() => clearTimeout(this.timer)));
    let folders = schemaFolders(app).join();
    app.owned.add(
      app.stores.settings.onDidChange(() => {
        const before = folders;
        folders = schemaFolders(app).join();
        if (folders !== before) this.refresh();
      }),
    );
    this.keepUp(this.watchers);
  }

  refresh(): void {
    const next = this.search(schemaFolders(this.app));
    const differs = fingerprintOf(next) !== fingerprintOf(this.current);
    this.current = next;
    if (this.watchers) this.keepUp(this.watchers);
    if (differs) this.changed.fire();
  }

  private keepUp(watchers: Disposables): void {
    const soon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.refresh(), SETTLE_MS).unref();
    };
    watchers.clear();
    for (const root of new Set([userSchemaFolder(this.app), ...schemaFolders(this.app)]))
      watchers.add(watchFile(root, soon));
    for (const folder of this.current.folders) {
      try {
        const watcher = watch(folder, { persistent: false }, soon).on('error', () => watcher.close());
        watchers.add(disposable(() => watcher.close()));
      } catch {
        // A folder inside the application's archive cannot be watched, and does not change.
      }
    }
    // The index only saves time, so a failure to store it costs nothing else.
    this.reader.remember(this.current.files).catch(console.error);
  }
}

export const catalogueOf = oncePer((app: Application) => new LiveCatalogue(app));
