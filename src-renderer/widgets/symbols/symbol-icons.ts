import './language.css';
import type { Icon } from '../../../src-shared/ui-model/commands';
import { schemaIcons } from './schema-icons';

const FIRST_IMAGE = 5;
const IMAGES = [
  'symbol-class',
  'symbol-variable',
  'symbol-constant',
  'symbol-enum',
  'symbol-method',
  'symbol-structure',
  'symbol-property',
  'symbol-numeric',
  'symbol-keyword',
  'window',
  'symbol-file',
  'list-unordered',
  'package',
  'symbol-function',
  'symbol-interface',
  'symbol-event',
];

/** The icon for a schema's `image` number, if it is in range. */
export function imageIcon(image = 0, syntaxId = ''): Icon | undefined {
  const usual = IMAGES[image - FIRST_IMAGE];
  return usual && (schemaIcons.value.get(syntaxId)?.images[image - 1] ?? usual);
}

/** The overlay for a `sub_image` number. Public symbols have none. */
export function subImageIcon(subImage = 0): Icon | undefined {
  return { 3: 'key', 4: 'lock' }[subImage];
}

export interface MarkerLook {
  readonly title: string;
  readonly icon?: Icon;
  readonly text?: string;
  readonly tone?: 'error' | 'warning' | 'info';
}

const MARKERS: readonly MarkerLook[] = [
  { title: 'Breakpoint', icon: 'debug-breakpoint', tone: 'error' },
  { title: 'Breakpoint', icon: 'debug-breakpoint-unverified', tone: 'error' },
  { title: 'Breakpoint', icon: 'debug-breakpoint-conditional', tone: 'error' },
  { title: 'Breakpoint', icon: 'debug-breakpoint-log', tone: 'error' },
  ...Array.from({ length: 10 }, (_, digit) => ({ title: `Mark ${digit}`, text: String(digit) })),
  { title: 'Mark', icon: 'bookmark', tone: 'info' },
  { title: 'Mark', icon: 'arrow-right', tone: 'warning' },
  { title: 'Mark', icon: 'arrow-right', tone: 'info' },
  { title: 'Mark', icon: 'arrow-right', tone: 'error' },
  { title: 'Mark', icon: 'bookmark' },
  { title: 'Leaves the scope', icon: 'export' },
  { title: 'Leaves the routine', icon: 'sign-out' },
];

export function markerLook(marker: number, syntaxId = ''): MarkerLook | undefined {
  const usual = MARKERS[marker];
  const icon = schemaIcons.peek().get(syntaxId)?.markers[marker];
  return usual && icon ? { title: usual.title, icon } : usual;
}

export function codicon(icon: Icon | undefined, extraClass = ''): HTMLElement {
  if (icon?.startsWith('data:image/')) {
    return Object.assign(document.createElement('img'), { className: `icon ${extraClass}`, src: icon, alt: '' });
  }
  const element = document.createElement('span');
  element.className = `icon ${icon ? `codicon codicon-${icon.replace(/[^\w-].*/s, '')}` : ''} ${extraClass}`;
  element.ariaHidden = 'true';
  return element;
}
