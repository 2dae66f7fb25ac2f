import { gutter } from '@codemirror/view';
import { effect, untracked } from '@preact/signals';
import type { Disposable } from '../../../src-shared/base/disposable';
import { folderHolding } from '../../../src-shared/base/paths';
import { storedStrings } from '../../../src-shared/base/stored-strings';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import { rootsOf } from './roots';
import { MAX_MARKED_CHARS } from './settings';

const ROOTS_KEY = 'git.roots';

const emptyMargin = gutter({ class: 'cm-git-margin' });

const storedRoots = (core: EditorCore): string[] => untracked(() => storedStrings(core.windowState.read(ROOTS_KEY)));

/** Git starts after the first screen. Files that had its margin last time get an empty one, so their text stays put. */
export function keepRoomForMarks(core: EditorCore): Disposable {
  const roots = storedRoots(core);
  return core.documents.viewFeatures.add(({ document }) => {
    const path = document.path.value;
    const isMarked = path !== null && folderHolding(roots, path) && document.state.doc.length <= MAX_MARKED_CHARS;
    return isMarked && !document.loading.value ? emptyMargin : [];
  });
}

export function rememberRoots(core: EditorCore): void {
  effect(() => {
    const roots = rootsOf(core).usable.value;
    if (roots.join('\0') === storedRoots(core).join('\0')) return;
    // It only saves a jump, so a failure to store it costs nothing else.
    untracked(() => void core.windowState.update({ [ROOTS_KEY]: roots }).catch(console.error));
  });
}
