import type { Icon } from './commands';

/** Its buttons are the items of the menu `toolbar/<id>`. */
export interface Toolbar {
  readonly id: string;
  readonly title: string;
  /** False while the bar does not apply, for example to the current language. */
  applies?(): boolean;
}

export interface IndicatorLook {
  /** `$(name)` draws a codicon. */
  readonly text: string;
  /** For screen readers, where `text` leans on the field beside it. */
  readonly spoken?: string;
  readonly icon?: Icon;
  readonly tooltip?: string;
  readonly color?: string;
  readonly background?: string;
}

/** A field of the status bar. */
export interface Indicator {
  readonly id: string;
  /** Its accessible name, and its entry in the status bar's context menu. */
  readonly name: string;
  readonly side?: 'left' | 'right';
  /** Lower is further left. Built in: position 10, selection 20, language 60, encoding 70, line ending 80. */
  readonly order?: number;
  readonly minWidth?: number;
  readonly hiddenByDefault?: boolean;
  /** May read signals. `null` hides the field for now. */
  look(): IndicatorLook | null;
  /** A click opens `menu` if that has items, and otherwise runs `command`. */
  readonly menu?: string;
  readonly command?: string;
}
