// VS Code's objects as the plain data of the Language Server Protocol, which is what the window speaks.
import type * as vscode from 'vscode';
import type * as lsp from 'vscode-languageserver-protocol';
import { codeBlock } from '../../../../src-shared/language/markup';
import { textOf } from '../../../base/extensions/loose-data';
import type { Host } from '../core/host';
import { withTickets } from './command-links';
import { documentsOf } from './documents';
import { partsOf, withoutTabStops, type FileOperation, type TextPart } from './edit-types';
import { plainRange, Range } from './positions';
import { TextDocument } from './text-document';

/** A provider may answer with one thing, with nothing, or with a list that has holes. */
export function listed<T>(answer: T | readonly (T | undefined)[] | null | undefined): T[] {
  return [answer].flat().filter(Boolean) as T[];
}

/** The window draws no icons in Markdown, so their names are left out. */
function markdownOf({ value, supportThemeIcons, isTrusted }: vscode.MarkdownString): string {
  const text = withTickets(textOf(value), isTrusted);
  return supportThemeIcons ? text.replace(/\$\([\w~-]+\) ?/g, '') : text;
}

/** The window knows a document without a file by its id. */
export function addressOf(host: Host, uri: vscode.Uri): string {
  const document = uri.scheme === 'file' ? undefined : documentsOf(host).find(uri);
  return document ? `untitled:${TextDocument.mirrorOf(document).info.id}` : uri.toString();
}

export function locationOf(host: Host, { uri, range }: vscode.Location): lsp.Location {
  return { uri: addressOf(host, uri), range: plainRange(range) };
}

function documentationOf(content: string | vscode.MarkdownString | undefined) {
  return typeof content === 'object' && content ? ({ kind: 'markdown', value: markdownOf(content) } as const) : content;
}

export function hoverOf({ contents, range }: vscode.Hover): lsp.Hover {
  const parts = [contents].flat().flatMap((part) => {
    if (!part || typeof part === 'string') return part || [];
    return 'language' in part ? codeBlock(part.value, part.language) : markdownOf(part);
  });
  return { contents: parts, range: range && plainRange(range) };
}

export function textEditOf({ range, newText }: vscode.TextEdit): lsp.TextEdit {
  return { range: plainRange(range), newText: newText ?? '' };
}

/** A snippet gives its text without the tab stops. */
export function plainTextOf(edit: vscode.TextEdit | vscode.SnippetTextEdit): string {
  return 'snippet' in edit ? withoutTabStops(edit.snippet.value) : (edit.newText ?? '');
}

export function fileOperationOf(operation: FileOperation): lsp.CreateFile | lsp.RenameFile | lsp.DeleteFile {
  const uri = operation.uri.toString();
  if (operation.kind === 'delete') return { kind: 'delete', uri, options: operation.options };
  const options = { overwrite: operation.options?.overwrite, ignoreIfExists: operation.options?.ignoreIfExists };
  if (operation.kind === 'create') return { kind: 'create', uri, options };
  return { kind: 'rename', oldUri: uri, newUri: operation.target.toString(), options };
}

export function workspaceEditOf(host: Host, edit: vscode.WorkspaceEdit): lsp.WorkspaceEdit {
  const changesOf = (parts: readonly TextPart[]): lsp.TextDocumentEdit[] => {
    const byFile = new Map<string, lsp.TextDocumentEdit>();
    for (const { uri, edit: one } of parts) {
      const change = byFile.get(uri.toString()) ?? {
        textDocument: { uri: addressOf(host, uri), version: null },
        edits: [],
      };
      change.edits.push({ range: plainRange(one.range), newText: plainTextOf(one) });
      byFile.set(uri.toString(), change);
    }
    return [...byFile.values()];
  };
  const documentChanges = partsOf(edit).flatMap((part): NonNullable<lsp.WorkspaceEdit['documentChanges']> => {
    if (Array.isArray(part)) return changesOf(part);
    const contents = part.kind === 'create' ? part.options?.contents : undefined;
    const newText = contents instanceof Uint8Array ? new TextDecoder('utf-8', { fatal: true }).decode(contents) : '';
    const filling: TextPart = { kind: 'text', uri: part.uri, edit: { range: new Range(0, 0, 0, 0), newText } };
    return [fileOperationOf(part), ...changesOf(newText ? [filling] : [])];
  });
  return { documentChanges };
}

export function diagnosticOf(host: Host, diagnostic: vscode.Diagnostic, fallbackSource: string): lsp.Diagnostic {
  const { range, severity = 0, message, source, code, tags, relatedInformation } = diagnostic;
  return {
    range: plainRange(range),
    severity: (severity + 1) as lsp.DiagnosticSeverity,
    message: textOf(message),
    source: source || fallbackSource,
    code: typeof code === 'object' ? code?.value : code,
    codeDescription: typeof code === 'object' && code?.target ? { href: code.target.toString(true) } : undefined,
    tags,
    relatedInformation: relatedInformation?.map((related) => ({
      location: locationOf(host, related.location),
      message: textOf(related.message),
    })),
  };
}

/** All but its command, whose arguments cannot leave the host. */
export function completionItemOf(item: vscode.CompletionItem, word?: vscode.Range): lsp.CompletionItem {
  const { label, description, detail } = typeof item.label === 'object' ? item.label : { label: textOf(item.label) };
  const given = item.range ?? word;
  const range = item.textEdit?.range ?? (given && 'inserting' in given ? given.inserting : given);
  const insert = item.textEdit?.newText ?? item.insertText ?? label;
  const newText = typeof insert === 'string' ? insert : insert.value;
  return {
    label,
    labelDetails: detail === undefined && description === undefined ? undefined : { detail, description },
    kind: item.kind === undefined ? undefined : ((item.kind + 1) as lsp.CompletionItemKind),
    tags: item.tags && [...item.tags],
    detail: item.detail,
    documentation: documentationOf(item.documentation),
    filterText: item.filterText,
    sortText: item.sortText,
    preselect: item.preselect,
    commitCharacters: item.commitCharacters,
    // What goes without saying is left out: a list may have thousands of items.
    insertText: range || newText === label ? undefined : newText,
    insertTextFormat: typeof insert === 'string' ? undefined : 2,
    textEdit: range && { range: plainRange(range), newText },
    additionalTextEdits: item.additionalTextEdits?.map(textEditOf),
  };
}

export function signatureHelpOf({
  signatures,
  activeSignature,
  activeParameter,
}: vscode.SignatureHelp): lsp.SignatureHelp {
  return {
    activeSignature,
    activeParameter,
    signatures: signatures.map((signature) => ({
      label: textOf(signature.label),
      documentation: documentationOf(signature.documentation),
      activeParameter: signature.activeParameter,
      parameters: signature.parameters?.map(({ label, documentation }) => ({
        label,
        documentation: documentationOf(documentation),
      })),
    })),
  };
}
