import { effect, untracked } from '@preact/signals';
import { trustOf } from '../../../src-shared/core/trust';
import type { Extension } from './extension';
import type { Extensions } from './extensions';

/** Whether an extension has to wait for the window's folders to be trusted. If so, the user is asked. */
export function waitsForTrust({ workbench }: Extensions, { description }: Extension): boolean {
  if (description.whenUntrusted !== 'waits') return false;
  const trust = trustOf(workbench);
  return untracked(() => trust.untrusted.value.filter((folder) => !trust.check(folder, description.name)).length > 0);
}

/** The API has no event for losing trust, so the extensions that care about it start anew. */
export function followTrust(extensions: Extensions): void {
  const { workbench } = extensions;
  const isTrusted = trustOf(workbench).coversAll;
  effect(() => {
    const isAffected = isTrusted.value
      ? ({ run }: Extension) => run.peek().phase === 'untrusted'
      : ({ activation, description }: Extension) => activation && description.whenUntrusted !== 'runs';
    untracked(() => {
      const affected = extensions.all.peek().filter(isAffected);
      workbench.inBackground('Restarting extensions failed', extensions.restart(...affected));
    });
  });
}
