import { useState } from 'preact/hooks';
import { fileNameOf, pathKey, placeOf } from '../../../src-shared/base/paths';
import type { Problem } from '../../../src-shared/ui-model/problems';
import { FileIcon } from '../../shell/file-icons/file-icon';
import type { Workbench } from '../../shell/workbench';
import { IconView } from '../../widgets/icon';
import { Tree, type TreeRow } from '../../widgets/tree';

interface Row extends TreeRow {
  readonly path: string;
  readonly problem?: Problem;
}

export function ProblemsPane({ workbench }: { workbench: Workbench }) {
  const [collapsed, setCollapsed] = useState<readonly string[]>([]);
  const byPath = Map.groupBy(workbench.problems.all.value, (problem) => pathKey(problem.path));
  const rows = [...byPath].flatMap(([key, problems]): Row[] => {
    const path = problems[0]?.path ?? key;
    const expanded = !collapsed.includes(key);
    const children = (expanded ? problems : []).map((problem, index) => ({
      key: `${key}\n${index}`,
      depth: 1,
      label: problem.message,
      tooltip: problem.message,
      description: `${problem.source}${problem.code ? ` (${problem.code})` : ''}, line ${problem.line}, column ${problem.column}`,
      path,
      problem,
    }));
    const description = placeOf(workbench.folders.value, path);
    return [{ key, path, label: fileNameOf(path), description, tooltip: path, expanded }, ...children];
  });
  const toggle = ({ key, expanded }: Row): void =>
    setCollapsed(expanded ? [...collapsed, key] : collapsed.filter((other) => other !== key));

  return (
    <Tree
      label="Problems"
      rows={rows}
      emptyText="No problems have been reported."
      onToggle={toggle}
      onOpen={(row, how) => {
        const { problem } = row;
        if (!problem) return toggle(row);
        const opening = workbench.files.open(problem.path, { at: problem, preserveFocus: how === 'click' });
        workbench.inBackground('Opening the file failed', opening);
      }}
      rowAttributes={({ problem }) => ({ 'aria-description': problem?.severity })}
      renderContent={({ label, description, path, problem }) => (
        <>
          {problem ? (
            <span class="severity-icon" data-severity={problem.severity}>
              <IconView icon={problem.severity} />
            </span>
          ) : (
            <FileIcon workbench={workbench} path={path} kind="file" />
          )}
          <span class="row-label">{label}</span>
          <span class="row-description">{description}</span>
        </>
      )}
    />
  );
}
