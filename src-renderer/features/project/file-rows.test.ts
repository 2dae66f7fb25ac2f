import { expect, test } from 'vitest';
import { fileRowsInTurns, fileRowsNow, joinRuns } from './file-rows';

test('a folder of several runs has a row for each name that is not hidden, in order', async () => {
  const names = Array.from({ length: 30_000 }, (_, index) => `file-${index}`);
  const listed = ['.git', ...names, 'a.potamus-tmp'].join('\0');
  const placement = { start: '/p/', keyPrefix: 'root:', depth: 2, hidden: '.svn, .git' };
  for (const { runs } of [fileRowsNow(listed, placement), await fileRowsInTurns(listed, placement)]) {
    const rows = joinRuns(runs);
    expect(runs.length).toBeGreaterThan(2);
    expect(rows.map(({ label }) => label).join()).toBe(names.join());
    expect(rows[0]).toEqual({ key: 'root:/p/file-0', path: '/p/file-0', kind: 'file', label: 'file-0', depth: 2 });
  }
});
