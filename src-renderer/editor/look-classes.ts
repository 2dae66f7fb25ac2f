const sheet = new CSSStyleSheet();
const classes = new Map<string, string>();

/** A class with these declarations. They are then parsed once, and not for each span as an inline style is. */
export function classWith(declarations: string): string {
  const known = classes.get(declarations);
  if (known) return known;
  if (classes.size === 0) document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const name = `cm-look-${classes.size}`;
  classes.set(declarations, name);
  sheet.insertRule(`.${name} { ${declarations} }`, sheet.cssRules.length);
  return name;
}
