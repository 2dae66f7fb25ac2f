import './search.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nameOf } from '../../../src-shared/base/paths';
import { fileSearchService, MAX_MATCHES } from '../../../src-shared/protocol/file-search';
import { displayShortcut } from '../../../src-shared/ui-model/keystrokes';
import type { Workbench } from '../../shell/workbench';
import { IconButton } from '../../widgets/icon';
import { LinesField } from '../../widgets/lines-field';
import { matchesInFiles, replaceListed } from './replacing';
import { ResultList } from './result-list';
import type { SearchForm } from './search-form';
import { searchSessionOf, type SearchSession } from './search-session';

const SHOWN_FAULTS = 20;
const PLACES = { project: 'Project', open: 'Open files', recent: 'Recent files' };

type Props = { readonly session: SearchSession };
type KeyWith<T> = { [Key in keyof SearchForm]: SearchForm[Key] extends T ? Key : never }[keyof SearchForm];

type FieldProps = Props & { name: KeyWith<string>; label: string; hint?: string };

function commonTo({ session, name, label, hint }: FieldProps) {
  return {
    name,
    'aria-label': label,
    placeholder: hint ?? label,
    readOnly: session.state.value.kind === 'replacing',
    value: session.form.value[name],
    onKeyDown(event: KeyboardEvent): void {
      if (event.key === 'Enter' && !event.isComposing) void session.search();
    },
  };
}

function MaskField(props: FieldProps) {
  const { session, name } = props;
  return (
    <input type="text" {...commonTo(props)} onInput={(event) => session.edit({ [name]: event.currentTarget.value })} />
  );
}

function TextField(props: FieldProps) {
  const { session, name } = props;
  return (
    <LinesField
      {...commonTo(props)}
      title={`${displayShortcut('Shift+Enter', session.workbench.keymap.isMac)} starts a new line`}
      aria-invalid={name === 'text' && session.state.value.kind === 'failed'}
      data-autofocus={name === 'text' || undefined}
      onFocus={() => session.workbench.peer.notifier(fileSearchService).prepare()}
      onEdit={(value) => session.edit({ [name]: value })}
      breaksLine={({ shiftKey, ctrlKey, metaKey }) => shiftKey || ctrlKey || metaKey}
    />
  );
}

function Toggle({ session, name, icon, title }: Props & { name: KeyWith<boolean>; icon: string; title: string }) {
  const pressed = session.form.value[name];
  return <IconButton icon={icon} title={title} pressed={pressed} onClick={() => session.edit({ [name]: !pressed })} />;
}

function PlaceChoice({ session }: Props) {
  const { workbench } = session;
  const { folder } = session.form.value;
  const choose = async (select: HTMLSelectElement): Promise<void> => {
    const { value } = select;
    if (value !== 'choose') return session.edit({ place: value as SearchForm['place'] });
    select.value = session.place.peek();
    const [chosen] = await workbench.native.choosePaths('folder', { title: 'Find in Folder' });
    if (chosen) session.edit({ place: 'folder', folder: chosen });
  };
  return (
    <select
      aria-label="Look in"
      title={session.place.value === 'folder' ? folder : 'Look in'}
      value={session.place.value}
      onChange={(event) => workbench.inBackground('Choosing a folder failed', choose(event.currentTarget))}
    >
      {Object.entries(PLACES).map(([place, title]) => (
        <option value={place} disabled={place === 'project' && workbench.folders.value.length === 0}>
          {title}
        </option>
      ))}
      {folder && <option value="folder">Folder {nameOf(folder)}</option>}
      <option value="choose">Another folder…</option>
    </select>
  );
}

function summaryOf({ state, results }: SearchSession): string {
  const now = state.value;
  const count = results.matchCount.value;
  const found = count > 0 ? matchesInFiles(count, results.fileCount.value) : 'No matches';
  switch (now.kind) {
    case 'idle':
      return '';
    case 'waiting':
    case 'searching':
      return now.kind === 'searching' && count > 0 ? `Searching… ${found}` : 'Searching…';
    case 'replacing':
      return `Replacing… ${now.done} of ${now.total} files`;
    case 'replaced':
      return now.text;
    case 'failed':
      return now.reason;
    case 'found': {
      const limit = `. The list ends at ${MAX_MATCHES.toLocaleString('en')}; narrow the search to see the rest.`;
      return found + { complete: '', stopped: ' (stopped)', limit }[now.end];
    }
  }
}

function Summary({ session }: Props) {
  const state = session.state.value;
  const faults = 'faults' in state ? state.faults : [];
  const hasResults = session.results.fileCount.value > 0;
  const allCollapsed = session.results.rows.value.length === session.results.fileCount.value;
  return (
    <>
      <div class="search-summary">
        <p role="status" aria-label="Search summary" class={state.kind === 'failed' ? 'fault' : 'muted'}>
          {summaryOf(session)}
        </p>
        {(state.kind === 'searching' || state.kind === 'replacing') && (
          <IconButton icon="debug-stop" title="Stop" onClick={() => session.stop()} />
        )}
        {session.isSettled.value && (
          <IconButton icon="refresh" title="Search Again" onClick={() => void session.search()} />
        )}
        {hasResults && (
          <IconButton
            icon={allCollapsed ? 'expand-all' : 'collapse-all'}
            title={allCollapsed ? 'Expand All Files' : 'Collapse All Files'}
            onClick={() => session.results.setExpanded(allCollapsed)}
          />
        )}
      </div>
      {faults.length > 0 && (
        <div class="search-faults" role="alert" tabIndex={0}>
          {faults.slice(0, SHOWN_FAULTS).map((fault) => (
            <p>{fault}</p>
          ))}
          {faults.length > SHOWN_FAULTS && <p>and {faults.length - SHOWN_FAULTS} more</p>}
        </div>
      )}
    </>
  );
}

export function SearchPane({ workbench }: { workbench: Workbench }) {
  const session = searchSessionOf(workbench);
  const { replacing } = session.form.value;
  const request = session.focusRequest.value;
  const pane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const isGivenFocus = document.activeElement?.matches('[data-part=left] .pane-body');
    const name = request?.field === 'replace' ? 'replacement' : 'text';
    const field = request || isGivenFocus ? pane.current?.querySelector<HTMLTextAreaElement>(`[name=${name}]`) : null;
    field?.focus();
    field?.select();
  }, [request]);
  const enterResults = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || !(event.target instanceof Element && event.target.matches('input, textarea')))
      return;
    event.preventDefault();
    session.selectedKey.value ??= session.results.rows.peek().find(({ match }) => match)?.key ?? null;
    pane.current?.querySelector<HTMLElement>('[role=tree]')?.focus();
  };

  return (
    <div class="search-pane" ref={pane}>
      <div class="search-form" role="search" aria-label="Find in files" onKeyDown={enterResults}>
        <div>
          <TextField session={session} name="text" label="Find in files" hint="Find" />
          <Toggle session={session} name="matchCase" icon="case-sensitive" title="Match Case" />
          <Toggle session={session} name="wholeWord" icon="whole-word" title="Whole Word" />
          <Toggle session={session} name="regex" icon="regex" title="Regular Expression" />
        </div>
        {replacing && (
          <div>
            <TextField session={session} name="replacement" label="Replace with" />
            <IconButton
              icon="replace-all"
              title="Replace All"
              disabled={!session.isSettled.value || session.results.fileCount.value === 0}
              onClick={() => workbench.inBackground('Replacing failed', replaceListed(session))}
            />
          </div>
        )}
        <div>
          <PlaceChoice session={session} />
          <Toggle session={session} name="useIgnoreFiles" icon="exclude" title="Skip Ignored Files" />
          <Toggle session={session} name="replacing" icon="replace" title="Replace Mode" />
        </div>
        <div class="search-masks">
          <MaskField session={session} name="include" label="Files to include" hint="Only: *.c, src" />
          <MaskField session={session} name="exclude" label="Files to exclude" hint="Not: *.log, out" />
        </div>
      </div>
      <Summary session={session} />
      <ResultList session={session} />
    </div>
  );
}
