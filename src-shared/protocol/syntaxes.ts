import * as v from 'valibot';
import type { ColourScheme, Diagnostic, Language, SyntaxSummary } from '../syntax/model';
import type { Json } from './json';
import { checkedService, trustedService } from './service';

export interface CatalogueIndex {
  readonly syntaxes: readonly SyntaxSummary[];
  /** The languages without a schema, and more masks and names for those with one. */
  readonly others: readonly SyntaxSummary[];
  readonly schemes: readonly ColourScheme[];
  /** Folders that cannot be read and files that cannot be used. */
  readonly faults: readonly Diagnostic[];
  /** The user's own `syntaxes` folder. */
  readonly userFolder: string;
}

/** In a window's state: the language of the tab in front. */
export const FRONT_SYNTAX_KEY = 'tabs.frontSyntax';

/** What a window's first screen needs of the catalogue. */
export interface FirstSyntaxes {
  readonly index: Json<CatalogueIndex>;
  /** The language that it probably shows. */
  readonly id: string;
  readonly language: Json<Language | null>;
}

export interface SyntaxesApi {
  index(): CatalogueIndex;
  language(id: string): Json<Language | null>;
  /** The mistakes in a schema or colour scheme, as it would be if saved with this text. */
  check(path: string, text: string): Diagnostic[];
  /** A colour scheme from anywhere on the disk. */
  readScheme(path: string): ColourScheme;
  /** `name` is relative to the user's `syntaxes` folder. */
  readUserFile(name: string): string | null;
  /** Null deletes the file. The new index has been sent by the time it answers. */
  writeUserFile(name: string, text: string | null): void;
}

const userFileName = v.pipe(v.string(), v.regex(/^(?:colors\/)?[^\\/:*?"<>|]+\.xml$/, 'Not the name of a schema file'));

export const syntaxesService = checkedService<SyntaxesApi>('syntaxes', {
  index: [],
  language: [v.string()],
  check: [v.string(), v.string()],
  readScheme: [v.string()],
  readUserFile: [userFileName],
  writeUserFile: [userFileName, v.nullable(v.string())],
});

export const syntaxesEvents = trustedService<{ changed(index: CatalogueIndex): void }>('syntaxes-events');
