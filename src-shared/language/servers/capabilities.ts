import { signal } from '@preact/signals-core';
import * as v from 'valibot';
import type { Served } from './document-sync';

/** Where a server's first answer says that it has a method. It may also register one later. */
const DECLARED_AS = {
  'textDocument/hover': 'hoverProvider',
  'textDocument/completion': 'completionProvider',
  'textDocument/signatureHelp': 'signatureHelpProvider',
  'textDocument/definition': 'definitionProvider',
  'textDocument/declaration': 'declarationProvider',
  'textDocument/typeDefinition': 'typeDefinitionProvider',
  'textDocument/implementation': 'implementationProvider',
  'textDocument/references': 'referencesProvider',
  'textDocument/documentHighlight': 'documentHighlightProvider',
  'textDocument/prepareCallHierarchy': 'callHierarchyProvider',
  'textDocument/documentSymbol': 'documentSymbolProvider',
  'textDocument/rename': 'renameProvider',
  'textDocument/codeAction': 'codeActionProvider',
  'textDocument/formatting': 'documentFormattingProvider',
  'textDocument/rangeFormatting': 'documentRangeFormattingProvider',
  'textDocument/inlayHint': 'inlayHintProvider',
  'textDocument/codeLens': 'codeLensProvider',
  'textDocument/semanticTokens': 'semanticTokensProvider',
  'textDocument/documentColor': 'colorProvider',
  'textDocument/documentLink': 'documentLinkProvider',
  'textDocument/foldingRange': 'foldingRangeProvider',
  'textDocument/selectionRange': 'selectionRangeProvider',
  'textDocument/diagnostic': 'diagnosticProvider',
  'workspace/symbol': 'workspaceSymbolProvider',
  'workspace/executeCommand': 'executeCommandProvider',
  'workspace/didChangeWatchedFiles': null,
  'workspace/willRenameFiles': null,
} as const;

export type Feature = keyof typeof DECLARED_AS;

const maybe = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);
const strings = v.array(v.string());
const folder = v.union([v.string(), v.object({ uri: v.string() })]);
const globPattern = v.union([v.string(), v.object({ baseUri: folder, pattern: v.string() })]);

/** The options that matter here, of all features together. One that is malformed counts as absent. */
const optionsSchema = v.object({
  documentSelector: maybe(
    v.array(v.union([v.string(), v.object({ language: maybe(v.string()), scheme: maybe(v.string()) })])),
  ),
  triggerCharacters: maybe(strings),
  resolveProvider: maybe(v.boolean()),
  prepareProvider: maybe(v.boolean()),
  legend: maybe(v.object({ tokenTypes: strings, tokenModifiers: strings })),
  full: v.optional(v.unknown()),
  identifier: maybe(v.string()),
  commands: maybe(strings),
  watchers: maybe(v.array(v.object({ globPattern, kind: maybe(v.number()) }))),
});
export type FeatureOptions = v.InferOutput<typeof optionsSchema>;

const syncSchema = v.object({
  change: maybe(v.number()),
  save: maybe(v.union([v.boolean(), v.object({ includeText: maybe(v.boolean()) })])),
});

const willRename = v.object({ fileOperations: v.object({ willRename: v.object({}) }) });

interface Registration {
  readonly id: string | null;
  readonly method: string;
  readonly options: FeatureOptions;
}

const optionsOf = (value: unknown): FeatureOptions =>
  v.parse(optionsSchema, typeof value === 'object' ? (value ?? {}) : {});

function selects({ documentSelector }: FeatureOptions, { languageId, uri }: Served): boolean {
  const matches = documentSelector?.some((filter) => {
    const { language = languageId, scheme } = typeof filter === 'string' ? { language: filter, scheme: '' } : filter;
    return [languageId, '*'].includes(language) && (!scheme || uri.startsWith(`${scheme}:`));
  });
  return matches ?? true;
}

/** What a server can do. Reading it inside an effect subscribes to it. */
export class Capabilities {
  sync: v.InferOutput<typeof syncSchema> = {};
  private readonly registrations = signal<readonly Registration[]>([]);

  declare(declared: Readonly<Record<string, unknown>>): void {
    const { textDocumentSync: sync } = declared;
    this.sync = typeof sync === 'number' ? { change: sync, save: true } : v.parse(v.fallback(syncSchema, {}), sync);
    for (const [method, key] of Object.entries(DECLARED_AS)) {
      if (key && declared[key]) this.register(null, method, declared[key]);
    }
    if (v.is(willRename, declared.workspace)) this.register(null, 'workspace/willRenameFiles', {});
  }

  register(id: string | null, method: string, options: unknown): void {
    if (id !== null) this.unregister(id);
    this.registrations.value = [...this.registrations.peek(), { id, method, options: optionsOf(options) }];
  }

  unregister(id: string): void {
    this.registrations.value = this.registrations.peek().filter((registration) => registration.id !== id);
  }

  /** The options of each registration of a feature, for this document if one is given. */
  of(feature: Feature, served?: Served): FeatureOptions[] {
    return this.registrations.value
      .filter(({ method, options }) => method === feature && (!served || selects(options, served)))
      .map(({ options }) => options);
  }
}
