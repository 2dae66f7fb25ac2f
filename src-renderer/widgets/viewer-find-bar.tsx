import './find-bar.css';
import type { Signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Query } from '../../src-shared/editing/search/query';
import { IconButton } from './icon';

const OPTIONS = [
  { name: 'matchCase', icon: 'case-sensitive', title: 'Match Case' },
  { name: 'wholeWord', icon: 'whole-word', title: 'Whole Word' },
  { name: 'regex', icon: 'regex', title: 'Regular Expression' },
] as const;

export const NO_MATCHES = 'No matches';

export interface ViewerFind {
  readonly query: Signal<Query>;
  readonly wantsFocus: Signal<boolean>;
  change(change: Partial<Query>): void;
  /** Must not reject. */
  step(backwards: boolean): unknown;
}

interface Props {
  readonly find: ViewerFind;
  readonly label: string;
  readonly placeholder: string;
  readonly status: string;
  readonly fault?: string | null;
  readonly takesPatterns?: boolean;
  /** Shown after the status. */
  readonly children?: ComponentChildren;
  readonly onClose: () => void;
}

/** The find bar of a tab that cannot be edited. */
export function ViewerFindBar({ find, label, placeholder, status, fault, takesPatterns, children, onClose }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [query, wantsFocus] = [find.query.value, find.wantsFocus.value];
  useLayoutEffect(() => {
    if (!wantsFocus) return;
    input.current?.focus();
    input.current?.select();
    find.wantsFocus.value = false;
  }, [wantsFocus]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Escape') onClose();
    else if (event.key === 'Enter' && event.target === input.current) find.step(event.shiftKey);
    else return;
    event.preventDefault();
  }

  return (
    <div class="find-bar" role="search" aria-label={label} onKeyDown={onKeyDown}>
      <div class="find-row">
        <input
          type="text"
          ref={input}
          aria-label="Find"
          placeholder={placeholder}
          value={query.text}
          onInput={({ currentTarget }) => find.change({ text: currentTarget.value })}
        />
        <div class="find-controls">
          {OPTIONS.filter(({ name }) => name !== 'regex' || takesPatterns).map(({ name, icon, title }) => (
            <IconButton
              key={name}
              icon={icon}
              title={title}
              pressed={query[name]}
              onClick={() => find.change({ [name]: !query[name] })}
            />
          ))}
          <IconButton icon="arrow-up" title="Previous Match" disabled={!query.text} onClick={() => find.step(true)} />
          <IconButton icon="arrow-down" title="Next Match" disabled={!query.text} onClick={() => find.step(false)} />
          <span class="find-count" data-none={status === NO_MATCHES}>
            <span role="status" aria-label="Matches" class="ellipsis">
              {status}
            </span>
            {children}
          </span>
        </div>
      </div>
      <IconButton icon="close" title="Close Find Bar" onClick={onClose} />
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
