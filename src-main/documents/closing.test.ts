import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { scratchFolder, startEditor } from './fixtures/harness';

test('closing waits for a save whose first steps still run, and asks nothing', async () => {
  const scratch = scratchFolder();
  const { core } = await startEditor(scratch.path('user'), 'main');
  const document = await core.files.open(scratch.write('a.txt', 'old'));
  const ask = vi.spyOn(core.interaction, 'ask');
  core.files.beforeSave.add(() => nextTurn());
  document.dispatch({ changes: { from: 0, to: 3, insert: 'new' } });

  const saving = core.files.save(document);
  expect(await core.files.close(document)).toBe(true);
  expect(ask).not.toHaveBeenCalled();
  expect(await saving).toBe(true);
  expect(readFileSync(scratch.path('a.txt'), 'utf8')).toBe('new');
});
