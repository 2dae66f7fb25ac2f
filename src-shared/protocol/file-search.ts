import * as v from 'valibot';
import { encodingIdSchema } from './documents';
import type { Json } from './json';
import { checkedService, trustedService } from './service';

export const querySchema = v.object({
  text: v.string(),
  matchCase: v.boolean(),
  wholeWord: v.boolean(),
  regex: v.boolean(),
});

export const MAX_MATCHES = 50_000;
export const MAX_LISTED_FILES = 500_000;

const scopeSchema = v.object({
  /** Absolute. */
  folders: v.array(v.string()),
  /** Masks such as `*.ts, src/**`. No include mask means every file. */
  include: v.string(),
  exclude: v.string(),
  /** Obeys `.gitignore`, `.ignore` and `.rgignore`. */
  useIgnoreFiles: v.boolean(),
  recursive: v.boolean(),
});
/** Which files to look at. */
export type FileScope = v.InferOutput<typeof scopeSchema>;

const searchSchema = v.object({
  query: querySchema,
  replacement: v.optional(v.string()),
  scope: scopeSchema,
  /** Searched besides the scope's folders. Only the masks apply to them. */
  files: v.array(v.string()),
  /** Searched instead of the file at `path`. An untitled document's id stands in for its path. */
  unsaved: v.array(v.object({ path: v.string(), text: v.string() })),
  /** For files that are not Unicode and do not name their encoding. */
  preferredEncoding: v.nullable(encodingIdSchema),
});
export type FileSearch = v.InferOutput<typeof searchSchema>;

export interface FileMatch {
  /** Positions in the text, where every line break counts as one. */
  readonly from: number;
  readonly to: number;
  /** Counted from 1. */
  readonly line: number;
  readonly column: number;
  /** The match and its surroundings on the line, each cut to a length that a list can show. */
  readonly before: string;
  readonly text: string;
  readonly after: string;
  /** What replaces it, if the search had a replacement. */
  readonly insert?: string | undefined;
}

export interface FileMatches {
  readonly path: string;
  readonly matches: readonly FileMatch[];
}

export interface SearchSummary {
  readonly end: 'complete' | 'limit' | 'stopped';
  /** The first few files and folders that could not be read, each with the reason. */
  readonly faults: readonly string[];
}

export interface FileSearchApi {
  /** Starts the process for a search that is likely to follow. */
  prepare(): void;
  /** Matches arrive through `found` before this answers. The caller chooses the id. */
  search(id: string, search: FileSearch): SearchSummary;
  stop(id: string): void;
  /** Absolute paths in no particular order, `MAX_LISTED_FILES` at most. */
  listFiles(scope: FileScope): string[];
  /** The best fuzzy matches. The folders are read again whenever `visit` differs from the last call's. */
  matchNames(scope: FileScope, query: string, visit: string): string[];
}

export const fileSearchService = checkedService<FileSearchApi>('file-search', {
  prepare: [],
  search: [v.string(), searchSchema],
  stop: [v.string()],
  listFiles: [scopeSchema],
  matchNames: [scopeSchema, v.string(), v.string()],
});

export interface FileSearchEvents {
  found(id: string, files: Json<readonly FileMatches[]>): void;
}

export const fileSearchEvents = trustedService<FileSearchEvents>('file-search-events');
