import './file-bar.css';
import { IconView } from '../../widgets/icon';
import type { Workbench } from '../workbench';

export interface Explanation {
  readonly text: string;
  readonly actions: Readonly<Record<string, () => unknown>>;
}

export function BarWithActions({
  workbench,
  name,
  text,
  actions,
}: Explanation & { workbench: Workbench; name: string }) {
  const perform = (title: string, act: () => unknown): void => {
    workbench.tabs.focus();
    workbench.inBackground(`${title} failed`, Promise.resolve(act()));
  };
  return (
    <div class="file-bar" role="alert" aria-label={name}>
      <IconView icon="warning" />
      <span class="file-bar-text">{text}</span>
      <div class="button-row">
        {Object.entries(actions).map(([title, act]) => (
          <button key={title} type="button" class="button" onClick={() => perform(title, act)}>
            {title}
          </button>
        ))}
      </div>
    </div>
  );
}
