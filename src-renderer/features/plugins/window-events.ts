import { EditorView } from '@codemirror/view';
import { disposable, type Disposables } from '../../../src-shared/base/disposable';
import type { LiveView } from '../../../src-shared/core/live-view';
import { documentSyntaxOf } from '../../../src-shared/core/syntax/document-syntax';
import { wordAround } from '../../../src-shared/editing/commands/lines';
import type { QuickInfo } from '../../../src-shared/editing/schema/assist';
import { addViewProvider } from '../../../src-shared/editing/schema/view-provider';
import { placeAt } from '../../../src-shared/plugins/mirror/offsets';
import { documentValue, onChange } from '../../../src-shared/plugins/scripts/raise-document-events';
import { raiseClosing } from '../../../src-shared/plugins/scripts/raise-editor-events';
import { APPLICATION, type RunningScript } from '../../../src-shared/plugins/scripts/running-script';
import { followSpan, viewValue } from '../../../src-shared/plugins/scripts/show-assist';
import type { EventValue } from '../../../src-shared/protocol/script-calls';
import { showTip } from '../../editor/quick-info-tips';
import { editorOf } from '../../shell/tabs/text-editor';
import type { Drop, Workbench } from '../../shell/workbench';

/** The value of Windows's `DROPEFFECT_COPY`. */
const COPY_EFFECT = 1;

/** The parts around a text that have no context menu until a script adds to it. */
const MARGINS: readonly (readonly [selector: string, menu: string])[] = [
  ['.cm-overview', 'context/right-margin'],
  ['.navigation-bar, .cm-ruler', 'context/top-margin'],
];

function listen<Type extends keyof WindowEventMap>(
  owned: Disposables,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  addEventListener(type, listener, true);
  owned.add(disposable(() => removeEventListener(type, listener, true)));
}

function viewWhere(
  { documents }: Workbench,
  fits: (editor: EditorView) => boolean,
): { view: LiveView; editor: EditorView } | null {
  for (const view of documents.all.peek().flatMap(({ views }) => views.peek())) {
    const editor = editorOf(view);
    if (editor && fits(editor)) return { view, editor };
  }
  return null;
}

function raiseFocusAndScroll(workbench: Workbench, script: RunningScript): void {
  for (const [type, event] of [
    ['focusin', 'onFocusSet'],
    ['focusout', 'onFocusLost'],
  ] as const) {
    const raise = ({ target }: Event): void => {
      const found = viewWhere(workbench, ({ contentDOM }) => contentDOM === target);
      if (found) script.raise(event, viewValue(found.view));
    };
    script.whileHearing([event], (owned) => listen(owned, type, raise));
  }
  const onScroll = ({ target }: Event): void => {
    const found = viewWhere(workbench, ({ scrollDOM }) => scrollDOM === target);
    if (!found) return;
    const { view, editor } = found;
    const place = (): number[] => [
      Math.round(editor.scrollDOM.scrollLeft / editor.defaultCharacterWidth),
      editor.state.doc.lineAt(editor.lineBlockAtHeight(editor.scrollDOM.scrollTop).from).number - 1,
    ];
    script.post((calls) => calls.raise('onScroll', viewValue(view), place()), { key: `scroll ${view.id}` });
  };
  script.whileHearing(['onScroll'], (owned) => listen(owned, 'scroll', onScroll));
}

function raiseDrops(workbench: Workbench, script: RunningScript, owned: Disposables): void {
  let point = { x: 0, y: 0 };
  listen(owned, 'dragover', ({ clientX: x, clientY: y }) => (point = { x, y }));
  const handle = async (drop: Drop): Promise<boolean> => {
    const under = document.elementFromPoint(point.x, point.y);
    const found = viewWhere(workbench, ({ dom }) => dom.contains(under));
    const view = found?.view ?? workbench.documents.activeView.peek();
    const offset = found?.editor.posAtCoords(point, false) ?? view?.state.selection.main.head ?? 0;
    const position: EventValue = {
      is: 'position',
      at: view ? placeAt(view.state.doc, offset) : { line: -1, character: -1 },
    };
    const [event, dropped]: [string, EventValue] =
      'text' in drop ? ['onTextDrop', drop.text] : ['onFileDrop', { is: 'array', items: drop.paths }];
    return (
      (await script.consult(event, view ? viewValue(view) : APPLICATION, [position, COPY_EFFECT, dropped])) === true
    );
  };
  owned.add(workbench.dropHandlers.add(handle));
}

function raiseJobs(workbench: Workbench, script: RunningScript): void {
  script.whenever(
    () => script.ui.events.value.includes('onJobFinished') && workbench.documents.all.value,
    (documents, owned) => {
      for (const document of documents || []) {
        const raise = ({ isComplete }: { isComplete: boolean }): void => {
          if (!isComplete) return;
          const lines = [0, document.state.doc.lines - 1];
          for (const job of ['labels', 'scopes'])
            script.raise('onJobFinished', documentValue(document), [job, ...lines], { key: `${job} ${document.id}` });
        };
        owned.add(onChange(documentSyntaxOf(workbench, document).structure, raise));
      }
    },
  );
}

function raiseClosingEvents({ lifecycle }: Workbench, script: RunningScript): void {
  const mayClose = async (): Promise<boolean> => {
    for (const event of ['onCanCloseWorkspace', 'onCanCloseApplication']) {
      if ((await script.consult(event, APPLICATION)) !== false) continue;
      // A plugin must not be able to keep the editor open for good.
      const closeAnyway = async (): Promise<void> => {
        script.dispose();
        await script.core.commands.execute('Window.Close');
      };
      script.core.interaction.notify({
        text: `${script.name} keeps the window open.`,
        actions: [{ title: 'Close Anyway', run: closeAnyway }],
      });
      return false;
    }
    return true;
  };
  script.owned.add(lifecycle.closeGuards.add(mayClose));
  script.owned.add(lifecycle.beforeClose.add(() => raiseClosing(script)));
}

/** Raises the events that only a window has. Answers how the script shows a tip. */
export function raiseWindowEvents(workbench: Workbench, script: RunningScript): (view: LiveView, text: string) => void {
  raiseFocusAndScroll(workbench, script);
  raiseJobs(workbench, script);
  raiseClosingEvents(workbench, script);
  script.whileHearing(['onFileDrop', 'onTextDrop'], (owned) => raiseDrops(workbench, script, owned));
  script.whileHearing(['onInitContextMenu'], (owned) =>
    listen(owned, 'contextmenu', (event) => {
      const { target } = event;
      const menu = MARGINS.find(([selector]) => target instanceof Element && target.closest(selector))?.[1];
      if (menu && !event.defaultPrevented) workbench.popups.openAt(event, { menu, title: 'Margin' });
    }),
  );

  // A tip shown in answer to a request is that request's result, and appears where it was asked for.
  let answer: { text: string } | null = null;
  const describe = async (view: LiveView, position: number): Promise<QuickInfo | null> => {
    const span = followSpan(view, wordAround(view.state, position) ?? { from: position, to: position });
    const own = { text: '' };
    const handled = await script.consult('onQuickInfo', viewValue(view), () => {
      answer = own;
      return [{ is: 'range', span: span() }];
    });
    if (answer === own) answer = null;
    return { ...own, exclusive: handled === true };
  };
  script.whileHearing(['onQuickInfo'], (owned) =>
    owned.add(addViewProvider(workbench, { name: script.name, kind: 'plugin', describe })),
  );
  return (view, text) => (answer ? void (answer.text = text) : showTip(view, text));
}
