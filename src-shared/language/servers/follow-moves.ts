import type * as lsp from 'vscode-languageserver-protocol';
import type { Disposable } from '../../base/disposable';
import { afterMove, isInside, nameOf } from '../../base/paths';
import { fileOperationsOf } from '../../core/files/file-operations';
import { applyWorkspaceEdit, momentOf } from '../edits/workspace-edit';
import { pathOfUri, uriOfPath } from '../uris';
import type { ServerRun } from './server-run';

const NAMED_IN_QUESTION = 8;

/** A server names files as they were before the move. Versions are dropped, since `since` guards the texts. */
function textEditsAfterMove(edit: lsp.WorkspaceEdit, from: string, to: string) {
  const parts =
    edit.documentChanges?.filter((part) => 'edits' in part) ??
    Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
  return parts.flatMap(({ textDocument, edits }) => {
    const old = pathOfUri(textDocument.uri);
    if (old === null || edits.length === 0) return [];
    const path = afterMove(old, from, to);
    return { name: nameOf(path), change: { textDocument: { uri: uriOfPath(path), version: null }, edits } };
  });
}

/** Asks the server what a move in its project would break, and after the move offers to mend that. */
export function followMoves(run: ServerRun): Disposable {
  const { core, folder } = run.owner;
  return fileOperationsOf(core).before.add(async (operation) => {
    if (operation.kind !== 'rename' || folder === null || !isInside(folder, operation.path)) return;
    if (run.capabilities.of('workspace/willRenameFiles').length === 0) return;
    const { path, to } = operation;
    const since = momentOf(core);
    const files = [{ oldUri: uriOfPath(path), newUri: uriOfPath(to) }];
    const edit = await run.call<lsp.WorkspaceEdit>('workspace/willRenameFiles', { files }, 'workspaceEdit');
    const parts = textEditsAfterMove(edit ?? {}, path, to);
    if (parts.length === 0) return;
    return async () => {
      const names = parts.map(({ name }) => name);
      const more = names.length > NAMED_IN_QUESTION ? ` and ${names.length - NAMED_IN_QUESTION} more` : '';
      const answer = await core.interaction.ask({
        title: 'Update Imports',
        text: `${nameOf(path)} has moved. Update the imports in ${names.slice(0, NAMED_IN_QUESTION).join(', ')}${more}?`,
        buttons: ['Update', 'Leave'],
      });
      if (answer !== 'Update') return;
      const documentChanges = parts.map(({ change }) => change);
      await applyWorkspaceEdit(core, { documentChanges }, { label: 'The update of imports', since }).catch(
        (error: unknown) => core.reportError('The imports were not updated', error),
      );
    };
  });
}
