import { computed, signal } from '@preact/signals-core';
import { oncePer } from '../base/once-per';
import { folderHolding, includesPath, isInside, isSamePath, nameOf, uniquePaths } from '../base/paths';
import type { EditorCore } from './editor-core';

const TRUSTED = 'trustedFolders';
const DECLINED = 'untrustedFolders';

export interface TrustQuestion {
  readonly folder: string;
  /** What waits for the answer, such as "Git". */
  readonly need: string;
}

/** Which folders' code may run. Every reading member subscribes the effect that calls it. */
export class Trust {
  readonly trusted = computed(() => this.stored(TRUSTED));
  /** Those of the window's folders that are not trusted. */
  readonly untrusted = computed(() => this.core.folders.value.filter((folder) => !this.covers(folder)));
  readonly coversAll = computed(() => this.untrusted.value.length === 0);
  private readonly asked = signal<readonly TrustQuestion[]>([]);
  /** What the window should be asking. */
  readonly questions = computed(() =>
    this.asked.value.filter(({ folder }) => !this.covers(folder) && includesPath(this.core.folders.value, folder)),
  );

  constructor(private readonly core: Pick<EditorCore, 'sharedState' | 'folders'>) {}

  covers(path: string): boolean {
    return this.trusted.value.some((folder) => isInside(folder, path));
  }

  /** For what starts by itself. Asks about the path's project folder, unless the user has said no. A lone file never asks. */
  check(path: string, need: string): boolean {
    if (this.covers(path)) return true;
    const folder = folderHolding(this.core.folders.value, path);
    if (folder && !includesPath(this.stored(DECLINED), folder)) this.ask({ folder, need });
    return false;
  }

  /** For what the user asked for. Throws unless the path is trusted, and asks again even after a no. */
  demand(path: string, need: string): void {
    if (this.covers(path)) return;
    const folder = folderHolding(this.core.folders.peek(), path);
    if (folder) {
      // A new question, since the earlier one may have been closed unanswered.
      this.withdraw(folder);
      this.ask({ folder, need });
    }
    throw new Error(`${need} can run a folder's code, and ${nameOf(folder ?? path)} is not trusted`);
  }

  grant(folder: string): Promise<void> {
    return this.answer(folder, {
      [TRUSTED]: uniquePaths([...this.stored(TRUSTED), folder]),
      [DECLINED]: this.storedWithout(DECLINED, folder),
    });
  }

  /** Also the answer "no", after which the folder is not asked about again. */
  revoke(folder: string): Promise<void> {
    return this.answer(folder, {
      [TRUSTED]: this.storedWithout(TRUSTED, folder),
      [DECLINED]: uniquePaths([...this.stored(DECLINED), folder]),
    });
  }

  private ask(question: TrustQuestion): void {
    const asked = this.asked.peek();
    if (!asked.some(({ folder }) => isSamePath(folder, question.folder))) this.asked.value = [...asked, question];
  }

  private answer(folder: string, lists: Record<string, string[]>): Promise<void> {
    const saved = this.core.sharedState.update(lists);
    this.withdraw(folder);
    return saved;
  }

  private withdraw(folder: string): void {
    this.asked.value = this.asked.peek().filter((question) => !isSamePath(question.folder, folder));
  }

  private stored(key: string): string[] {
    const value = this.core.sharedState.read(key);
    return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
  }

  private storedWithout(key: string, folder: string): string[] {
    return this.stored(key).filter((other) => !isSamePath(other, folder));
  }
}

export const trustOf = oncePer<EditorCore, Trust>((core) => new Trust(core));
