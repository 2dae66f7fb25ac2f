import { oncePer } from '../../../src-shared/base/once-per';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import { Registry } from '../../../src-shared/ui-model/registry';
import type { ShownItem } from './pick-list';

export interface PickAction extends ShownItem {
  run(): unknown;
}

/** What Go to File lists instead of files, when the text starts with the prefix. */
export interface PickMode {
  readonly prefix: string;
  readonly emptyText: string;
  items(query: string): readonly PickAction[] | Promise<readonly PickAction[]>;
}

export const pickModesOf = oncePer((_core: EditorCore) => new Registry<PickMode>());
