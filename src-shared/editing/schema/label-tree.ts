import type { PackedStructure } from '../../syntax/structure/packed-structure';
import type { Label } from '../../syntax/structure/structure';
import { listedLabels } from './listed-labels';

export interface LabelNode {
  readonly label: Label;
  /** The same across analyses, while the label and those around it keep their names. */
  readonly key: string;
  readonly depth: number;
  readonly parent: LabelNode | undefined;
  hasChildren: boolean;
}

/** Some labels, in the order of the text. Each is under the label whose scope holds it. */
export function labelTree(structure: PackedStructure, labels = listedLabels(structure)): LabelNode[] {
  const open: { node: LabelNode; end: number }[] = [];
  const counts = new Map<string, number>();
  return labels.map((label) => {
    while ((open.at(-1)?.end ?? Infinity) <= label.from) open.pop();
    const parent = open.at(-1)?.node;
    const name = `${open.length}/${parent?.label.name ?? ''}/${label.name}`;
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    const node = { label, key: `${name}/${count}`, depth: open.length, parent, hasChildren: false };
    if (parent) parent.hasChildren = true;
    const scope = structure.scopes.get(label.scope);
    if (scope) open.push({ node, end: scope.to });
    return node;
  });
}

/** Labels by group, groups by name. With a filter, names that start with it come first, and so do their groups. */
export function groupLabels(labels: readonly Label[], filter: string): [group: string, labels: Label[]][] {
  const wanted = filter.trim().toLowerCase();
  const ranked: Label[][] = [[], [], []];
  for (const label of labels) {
    const name = wanted && label.name.toLowerCase();
    if (name.includes(wanted)) ranked[name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2]?.push(label);
  }
  const groups = new Map<string, Label[]>();
  for (const label of ranked.flat()) {
    const members = groups.get(label.group);
    if (members) members.push(label);
    else groups.set(label.group, [label]);
  }
  return wanted ? [...groups] : [...groups].sort(([a], [b]) => a.localeCompare(b));
}
