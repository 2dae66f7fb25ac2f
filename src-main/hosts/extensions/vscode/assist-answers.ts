// The providers that help with writing, each as answers to the window's questions.
import type * as vscode from 'vscode';
import type * as lsp from 'vscode-languageserver-protocol';
import { textOf } from '../../../base/extensions/loose-data';
import type { Host } from '../core/host';
import { diagnosticsOf } from './diagnostics';
import { toDiagnostic } from './from-protocol';
import type { HostAnswers } from './language-providers';
import { Selection, toPosition, toRange, wholeRangeOf } from './positions';
import { completionItemOf, hoverOf, signatureHelpOf, textEditOf, workspaceEditOf } from './to-protocol';
import { CodeActionKind } from './value-types';
import { wordPatternsOf } from './word-patterns';

export function hoverAnswers(provider: vscode.HoverProvider): HostAnswers {
  return {
    async hover({ position }, { document, token }) {
      const hover = await provider.provideHover(document, toPosition(position), token);
      return hover && hoverOf(hover);
    },
  };
}

export function completionAnswers(host: Host, provider: vscode.CompletionItemProvider): HostAnswers {
  return {
    async completion({ position, context: { triggerKind, triggerCharacter } }, { document, token, kept }) {
      const context = { triggerKind: triggerKind - 1, triggerCharacter };
      const list = await provider.provideCompletionItems(document, toPosition(position), token, context);
      if (!list) return null;
      const { items = [], isIncomplete = false } = Array.isArray(list) ? { items: list } : list;
      const { keep, keepCommand } = kept.forAnswer(document);
      const words = wordPatternsOf(host).of(document.languageId);
      const word = words && document.getWordRangeAtPosition(toPosition(position), words);
      const typed = word?.with({ end: toPosition(position) });
      const plain = (item: vscode.CompletionItem): lsp.CompletionItem =>
        Object.assign(completionItemOf(item, typed), { command: keepCommand(item.command), data: keep(item) });
      return { isIncomplete, items: items.filter(Boolean).map(plain) };
    },
    async resolveCompletion({ data }, { token, kept }) {
      const found = kept.find<vscode.CompletionItem>(data);
      if (!found || !provider.resolveCompletionItem) return null;
      const item = (await provider.resolveCompletionItem(found.object, token)) ?? found.object;
      return { ...completionItemOf(item), command: found.keepCommand(item.command) };
    },
  };
}

export function signatureAnswers(provider: vscode.SignatureHelpProvider): HostAnswers {
  let latest: vscode.SignatureHelp | undefined;
  return {
    async signatureHelp({ position, context }, { document, token }) {
      const { triggerKind, triggerCharacter, isRetrigger, activeSignatureHelp: shown } = context;
      const activeSignatureHelp = shown && latest && Object.assign(latest, { activeSignature: shown.activeSignature });
      const given = { triggerKind, triggerCharacter, isRetrigger, activeSignatureHelp };
      latest = (await provider.provideSignatureHelp(document, toPosition(position), token, given)) ?? undefined;
      return latest && signatureHelpOf(latest);
    },
  };
}

/** Extensions get their own diagnostics back, since they hang data on them. */
export function actionContext(
  host: Host,
  uri: vscode.Uri,
  place: vscode.Range,
  { diagnostics, only, triggerKind = 1 }: lsp.CodeActionContext,
): vscode.CodeActionContext {
  const own = diagnosticsOf(host)
    .at(uri)
    .filter(({ range }) => place.intersection(range));
  const others = diagnostics.filter((one) => !own.some(({ message }) => message === one.message));
  return {
    diagnostics: [...own, ...others.map((one) => toDiagnostic(host, one))],
    only: only?.[0] === undefined ? undefined : new CodeActionKind(only[0]),
    triggerKind,
  };
}

/** A provider that has named its kinds is not asked for others. */
export function offersKind(kinds: readonly vscode.CodeActionKind[] | undefined, only?: vscode.CodeActionKind): boolean {
  return !only || !kinds || kinds.some((kind) => only.intersects(kind));
}

export function codeActionAnswers(
  host: Host,
  provider: vscode.CodeActionProvider,
  kinds?: readonly vscode.CodeActionKind[],
): HostAnswers {
  const plain = ({ title, kind, isPreferred, disabled, edit }: vscode.CodeAction): lsp.CodeAction => ({
    title: textOf(title),
    kind: kind?.value,
    isPreferred,
    disabled: disabled && { reason: textOf(disabled.reason) },
    edit: edit && workspaceEditOf(host, edit),
  });
  return {
    async codeActions({ range, context: given }, { document, token, kept }) {
      const selection = new Selection(range.start, range.end);
      const context = actionContext(host, document.uri, selection, given);
      // The window shows actions on the whole file only where it has asked for them.
      const wanted = context.only ? kinds : kinds?.filter((kind) => !CodeActionKind.Source.contains(kind));
      if (wanted?.length === 0 && kinds?.length !== 0) return null;
      if (!offersKind(kinds, context.only)) return null;
      const actions = await provider.provideCodeActions(document, selection, context, token);
      const { keep, keepCommand } = kept.forAnswer(document);
      return actions?.filter(Boolean).map((given) => {
        if (typeof given.command === 'string')
          return { title: textOf(given.title), command: keepCommand(given as vscode.Command) };
        const action = given as vscode.CodeAction;
        return { ...plain(action), command: keepCommand(action.command), data: keep(action) };
      });
    },
    async resolveCodeAction({ data }, { token, kept }) {
      const found = kept.find<vscode.CodeAction>(data);
      if (!found || !provider.resolveCodeAction) return null;
      const action = (await provider.resolveCodeAction(found.object, token)) ?? found.object;
      return { ...plain(action), command: found.keepCommand(action.command) };
    },
  };
}

export function formatAnswers(
  provider: Partial<vscode.DocumentFormattingEditProvider & vscode.DocumentRangeFormattingEditProvider>,
): HostAnswers {
  return {
    async format({ range, options: { tabSize, insertSpaces } }, { document, token }) {
      if (range && !provider.provideDocumentRangeFormattingEdits) return null;
      const options = { tabSize, insertSpaces };
      const span = range ? toRange(range) : wholeRangeOf(document);
      const edits = await (!range && provider.provideDocumentFormattingEdits
        ? provider.provideDocumentFormattingEdits(document, options, token)
        : provider.provideDocumentRangeFormattingEdits?.(document, span, options, token));
      return (edits ?? []).map(textEditOf);
    },
  };
}
