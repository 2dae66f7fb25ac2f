import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, ViewPlugin } from '@codemirror/view';
import { effect } from '@preact/signals';
import { oncePer } from '../../../src-shared/base/once-per';
import type { LiveView } from '../../../src-shared/core/live-view';
import { CompletionSession } from '../../../src-shared/editing/schema/completion/completion-session';
import { tabStopsField } from '../../../src-shared/editing/schema/templates/tab-stops';
import { signalTooltip } from '../../editor/signal-tooltip';
import type { Workbench } from '../../shell/workbench';
import { CompletionPopup, listId } from './completion-popup';

const PAGE_ROWS = 9;

/** A list that has nothing to show yet does not use up a key. */
function listKeys(view: LiveView, session: CompletionSession): Extension {
  const isChosen = (): boolean => session.shown.peek()?.isChosen ?? false;
  const close = (): boolean => {
    const wasShown = session.shown.peek() !== null;
    session.close();
    return wasShown;
  };
  const commit = (event: KeyboardEvent): void => {
    const shown = session.shown.peek();
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
    if (!shown?.isChosen || isCommand || session.isTypedOut) return;
    if (shown.rows[shown.index]?.item.commitCharacters?.includes(event.key)) session.accept();
  };
  return Prec.highest([
    keymap.of([
      { key: 'Escape', run: close },
      { key: 'ArrowDown', run: () => session.move(1) },
      { key: 'ArrowUp', run: () => session.move(-1) },
      { key: 'PageDown', run: () => session.move(PAGE_ROWS) },
      { key: 'PageUp', run: () => session.move(-PAGE_ROWS) },
      { key: 'Enter', run: () => isChosen() && !session.isTypedOut && session.accept() },
      // In a template, Tab belongs to the fields.
      { key: 'Tab', run: () => (isChosen() || !view.state.field(tabStopsField)) && session.accept() },
    ]),
    EditorView.domEventHandlers({ keydown: commit, blur: () => session.close() }),
  ]);
}

/** The list lives while the view is drawn, and tells screen readers of its current row. */
function whileDrawn(view: LiveView, session: CompletionSession): Extension {
  return ViewPlugin.define(({ contentDOM }) => {
    const following = view.onDidUpdate((transaction) => session.follow(transaction));
    const announce = (name: string, id: string | null): void => {
      // Even setting the same value has CodeMirror look for changes in the text.
      if (id === null) contentDOM.removeAttribute(name);
      else if (id !== contentDOM.getAttribute(name)) contentDOM.setAttribute(name, id);
    };
    const stop = effect(() => {
      const shown = session.shown.value;
      announce('aria-controls', shown && listId(view));
      announce('aria-activedescendant', shown?.isChosen ? `${listId(view)}-${shown.index}` : null);
    });
    return {
      destroy() {
        following.dispose();
        session.close();
        stop();
      },
    };
  });
}

/** Gives every view its completion list, and answers a function that finds a view's. */
export function installCompletionList(workbench: Workbench): (view: LiveView) => CompletionSession {
  const sessionOf = oncePer((view: LiveView) => new CompletionSession(workbench, view));
  workbench.documents.viewFeatures.add((view) => {
    if (view.document.readOnly.value) return [];
    const session = sessionOf(view);
    const popup = signalTooltip({
      className: 'completion-list',
      position: () => session.shown.value?.from ?? null,
      content: <CompletionPopup workbench={workbench} view={view} session={session} />,
    });
    return [listKeys(view, session), whileDrawn(view, session), popup];
  });
  return sessionOf;
}
