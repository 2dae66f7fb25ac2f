import { messageOf } from '../../../src-shared/base/errors';
import type { LiveView } from '../../../src-shared/core/live-view';
import { caretOf, whileCaretStays, wordAtCaret } from '../../../src-shared/editing/symbols/ask-at-caret';
import { checkRename } from '../../../src-shared/editing/symbols/check-rename';
import { planWorkspaceEdit } from '../../../src-shared/language/edits/plan';
import { applyWorkspaceEdit, momentOf } from '../../../src-shared/language/edits/workspace-edit';
import { spanOf } from '../../../src-shared/language/locations';
import { providersOf } from '../../../src-shared/language/providers';
import type { Workbench } from '../../shell/workbench';
import { extentOf, NameDialog, PreviewDialog, type NewName } from './rename-dialogs';

/** Empty where there is nothing to rename. */
async function nameAtCaret(workbench: Workbench, view: LiveView, signal: AbortSignal): Promise<string> {
  const providers = providersOf(workbench);
  const prepared = await providers.askFirst('prepareRename', view.document, { position: caretOf(view) }, signal);
  // A provider's silence may only mean that it cannot tell beforehand.
  if (!prepared) return wordAtCaret(view);
  const { from, to } = spanOf(prepared.text, prepared.answer.range);
  return prepared.answer.placeholder ?? prepared.text.sliceString(from, to);
}

export async function renameSymbol(workbench: Workbench, view: LiveView): Promise<void> {
  const { overlays } = workbench;
  const { document } = view;
  const providers = providersOf(workbench);
  if (providers.for('rename', document).length === 0) {
    return void overlays.status('Renaming needs a language server or an extension, and none is running for this file');
  }
  const name = await whileCaretStays(workbench, view, 'Preparing to rename…', (signal) =>
    nameAtCaret(workbench, view, signal),
  ).catch((refusal: unknown) => {
    // Failing is how a provider says that this is nothing to rename. Some servers' libraries add a preamble.
    overlays.status(messageOf(refusal).replace(/^Request \S+ failed with message: /, ''), { severity: 'warning' });
  });
  if (name === '') overlays.status('There is no name at the caret');
  if (!name) return;
  const wanted = await overlays.showDialog<NewName | null>((close) => <NameDialog name={name} close={close} />);
  if (!wanted || wanted.name === name) return;

  const since = momentOf(workbench);
  const request = { position: caretOf(view), newName: wanted.name };
  const found = await whileCaretStays(workbench, view, `Looking for ${name}…`, async (signal) => {
    const edit = (await providers.askFirst('rename', document, request, signal))?.answer ?? {};
    return { edit, steps: await planWorkspaceEdit(workbench, edit, since) };
  });
  if (!found)
    return void overlays.status(`${name} was not renamed, because the caret has moved on`, { severity: 'warning' });
  const { edit, steps } = found;
  if (steps.length === 0) return void overlays.status(`${name} cannot be renamed`, { severity: 'warning' });

  checkRename(steps, name, wanted.name);

  const what = `${name} to ${wanted.name}`;
  const reachesOut = steps.some((step) => step.kind !== 'text' || step.document !== document);
  const preview = () =>
    overlays.showDialog<boolean>((close) => (
      <PreviewDialog workbench={workbench} what={`Rename ${what}`} steps={steps} close={close} />
    ));
  if ((wanted.wantsPreview || reachesOut) && !(await preview())) return;
  const applied = await applyWorkspaceEdit(workbench, edit, { label: 'The rename', since });
  overlays.status(`Renamed ${what}: ${extentOf(applied.steps)}`);
}
