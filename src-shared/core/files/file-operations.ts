import { Emitter } from '../../base/emitter';
import { oncePer } from '../../base/once-per';
import { within } from '../../base/time-limit';
import type { FileOperation } from '../../protocol/folders';
import { Registry } from '../../ui-model/registry';
import type { EditorCore } from '../editor-core';
import { PARTICIPANT_LIMIT_MS } from './save-document';

/** Runs once the operation has succeeded, before the next one starts. */
type FollowUp = () => Promise<void>;

/** Lets plugins and servers take part when the user creates, renames or deletes a file. */
class FileOperations {
  /** Awaited within a time limit. They cannot stop the operation. */
  readonly before = new Registry<(operation: FileOperation) => Promise<FollowUp | void>>();
  private readonly done = new Emitter<FileOperation>();
  readonly onDidOperate = this.done.listen;

  /** `work` answers whether it succeeded. */
  async run(operation: FileOperation, work: () => Promise<boolean>): Promise<boolean> {
    const taking = this.before.items.map((take) => within(PARTICIPANT_LIMIT_MS, take(operation), undefined));
    const taken = await Promise.allSettled(taking);
    if (!(await work())) return false;
    this.done.fire(operation);
    for (const part of taken) if (part.status === 'fulfilled' && typeof part.value === 'function') await part.value();
    return true;
  }
}

export const fileOperationsOf = oncePer((_core: EditorCore) => new FileOperations());
