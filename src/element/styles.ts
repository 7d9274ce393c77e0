import type { CSSResult, CSSResultGroup } from '@lit/reactive-element/css-tag.js';

type Style = CSSResult | CSSStyleSheet;

/** A sheet belongs to the document that made it, so every other document gets a copy. */
const copies = /* @__PURE__ */ new WeakMap<Document, WeakMap<CSSStyleSheet, CSSStyleSheet>>();

/** Adds the sheets that `root` lacks. Adoption into another document makes it lose them all. */
export function adoptStyles(
  root: Document | ShadowRoot,
  styles: CSSResultGroup,
  owner: string,
): void {
  // Of a style that is listed twice the later place counts, as it would in the cascade.
  const unique = [...new Set(([styles] as Style[]).flat(Infinity).reverse())].reverse();
  const adopted = root.adoptedStyleSheets;
  for (const style of unique) {
    const sheet =
      'cssRules' in Object(style) ? style : (style as CSSResult | undefined)?.styleSheet;
    if (!sheet) {
      throw new TypeError(`${owner} has invalid styles. Use css\`\`, a CSSStyleSheet or an array.`);
    }
    const usable = sheetFor(root.ownerDocument ?? root, sheet as CSSStyleSheet);
    if (usable && !adopted.includes(usable)) adopted.push(usable);
  }
}

/** A document without a window shows nothing, and can have no sheets. */
function sheetFor(target: Document, sheet: CSSStyleSheet): CSSStyleSheet | undefined {
  const Sheet = target.defaultView?.CSSStyleSheet;
  if (!Sheet) return undefined;
  if (sheet instanceof Sheet) return sheet;

  const copiesThere = copies.get(target) ?? new WeakMap();
  if (!copiesThere.has(sheet)) {
    const copy = new Sheet();
    copy.replaceSync(
      Array.from((sheet as CSSStyleSheet).cssRules, (rule) => rule.cssText).join(''),
    );
    copies.set(target, copiesThere.set(sheet, copy));
  }
  return copiesThere.get(sheet);
}
