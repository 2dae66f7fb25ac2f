import { placeOf } from '../../../src-shared/base/paths';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import type { Excerpt } from '../../../src-shared/editing/symbols/places';
import { FileIcon } from '../../shell/file-icons/file-icon';
import type { Workbench } from '../../shell/workbench';

export const folderOf = (core: EditorCore, path: string | null): string =>
  path === null ? '' : placeOf(core.folders.peek(), path);

export function FileRow(props: { workbench: Workbench; title: string; path: string | null; count: number }) {
  const { workbench, title, path, count } = props;
  const folder = folderOf(workbench, path);
  return (
    <>
      <FileIcon workbench={workbench} path={path ?? title} kind="file" />
      <span class="row-label">{title}</span>
      {folder && <span class="place-folder ellipsis">{folder}</span>}
      <span class="badge">{count}</span>
    </>
  );
}

/** With `insert`, it shows the text being replaced. */
export function PlaceRow({ line, excerpt, insert }: { line: number; excerpt: Excerpt | null; insert?: string }) {
  return (
    <>
      <span class="place-line">{line}</span>
      <span class="row-label place-text">
        {excerpt?.before}
        {insert === undefined ? <mark>{excerpt?.text}</mark> : <del>{excerpt?.text}</del>}
        {insert && <ins>{insert.replaceAll('\n', '⏎')}</ins>}
        {excerpt?.after}
      </span>
    </>
  );
}
