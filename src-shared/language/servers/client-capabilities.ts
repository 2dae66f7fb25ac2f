import type * as lsp from 'vscode-languageserver-protocol';

const upTo = <Kind extends number>(last: Kind): Kind[] =>
  Array.from({ length: last }, (_, index) => (index + 1) as Kind);
const dynamic = { dynamicRegistration: true };
const refresh = { refreshSupport: true };
const links = { ...dynamic, linkSupport: true };
const MARKUP: lsp.MarkupKind[] = ['markdown', 'plaintext'];
const symbolKind = { valueSet: upTo<lsp.SymbolKind>(26) };
const diagnosticDetails = { relatedInformation: true, tagSupport: { valueSet: upTo<lsp.DiagnosticTag>(2) } };

const TOKEN_TYPES = `namespace type class enum interface struct typeParameter parameter variable property enumMember
  event function method macro keyword modifier comment string number regexp operator decorator`;
const TOKEN_MODIFIERS =
  'declaration definition readonly static deprecated abstract async modification documentation defaultLibrary';
const ACTION_KINDS =
  'quickfix refactor refactor.extract refactor.inline refactor.rewrite source source.organizeImports source.fixAll';

export const CLIENT_CAPABILITIES: lsp.ClientCapabilities = {
  general: { positionEncodings: ['utf-16'], markdown: { parser: 'marked' } },
  window: { workDoneProgress: true, showMessage: {} },
  workspace: {
    applyEdit: true,
    workspaceEdit: {
      documentChanges: true,
      resourceOperations: ['create', 'rename', 'delete'],
      failureHandling: 'transactional',
      normalizesLineEndings: true,
    },
    configuration: true,
    workspaceFolders: true,
    didChangeConfiguration: dynamic,
    didChangeWatchedFiles: { ...dynamic, relativePatternSupport: true },
    fileOperations: { ...dynamic, willRename: true },
    executeCommand: dynamic,
    symbol: { ...dynamic, symbolKind },
    codeLens: refresh,
    inlayHint: refresh,
    semanticTokens: refresh,
    diagnostics: refresh,
  },
  textDocument: {
    synchronization: { didSave: true },
    publishDiagnostics: { ...diagnosticDetails, versionSupport: true, dataSupport: true },
    diagnostic: { ...dynamic, ...diagnosticDetails },
    hover: { ...dynamic, contentFormat: MARKUP },
    completion: {
      ...dynamic,
      contextSupport: true,
      completionItemKind: { valueSet: upTo<lsp.CompletionItemKind>(25) },
      completionItem: {
        snippetSupport: true,
        commitCharactersSupport: true,
        preselectSupport: true,
        documentationFormat: MARKUP,
        deprecatedSupport: true,
        tagSupport: { valueSet: [1] },
        labelDetailsSupport: true,
        resolveSupport: { properties: ['documentation', 'detail', 'additionalTextEdits'] },
      },
    },
    signatureHelp: {
      ...dynamic,
      contextSupport: true,
      signatureInformation: {
        documentationFormat: MARKUP,
        parameterInformation: { labelOffsetSupport: true },
        activeParameterSupport: true,
      },
    },
    definition: links,
    declaration: links,
    typeDefinition: links,
    implementation: links,
    references: dynamic,
    documentHighlight: dynamic,
    callHierarchy: dynamic,
    documentSymbol: { ...dynamic, symbolKind, hierarchicalDocumentSymbolSupport: true },
    rename: { ...dynamic, prepareSupport: true },
    codeAction: {
      ...dynamic,
      codeActionLiteralSupport: { codeActionKind: { valueSet: ACTION_KINDS.split(' ') } },
      isPreferredSupport: true,
      disabledSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
    formatting: dynamic,
    rangeFormatting: dynamic,
    inlayHint: dynamic,
    codeLens: dynamic,
    semanticTokens: {
      ...dynamic,
      requests: { full: true },
      formats: ['relative'],
      tokenTypes: TOKEN_TYPES.split(/\s+/),
      tokenModifiers: TOKEN_MODIFIERS.split(' '),
      augmentsSyntaxTokens: true,
    },
    colorProvider: dynamic,
    documentLink: dynamic,
    foldingRange: { ...dynamic, lineFoldingOnly: true },
    selectionRange: dynamic,
  },
};
