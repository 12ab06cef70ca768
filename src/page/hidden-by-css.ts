/** A utility class for one screen size or medium, as in Tailwind and Bootstrap. */
const RESPONSIVE_CLASS = /:|-(sm|md|lg|x+l|print)\b/;

/** Whether the page's CSS gives an element `display: none`, on screens of any size. */
export function isHiddenByCSS(element: Element): boolean {
  if (!element.isConnected || getComputedStyle(element).display !== 'none') return false;
  // The browser hides these itself, or the author has a reason that a rule may not show.
  if (element.matches('dialog, [popover], template, [hidden], [style*="display"]')) return false;
  if (RESPONSIVE_CLASS.test(element.getAttribute('class') ?? '')) return false;
  const root = element.getRootNode() as Document | ShadowRoot;
  const sheets = [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])];
  return !sheets.some((sheet) => dependsOnScreen(element, sheet, sheet.media.length > 0));
}

function dependsOnScreen(element: Element, group: object, isConditional: boolean): boolean {
  return rulesIn(group).some((rule) => {
    if (rule instanceof CSSStyleRule && rule.style.display && element.matches(rule.selectorText))
      return isConditional;
    return dependsOnScreen(element, rule, isConditional || rule instanceof CSSConditionRule);
  });
}

function rulesIn(group: object): CSSRule[] {
  try {
    const { cssRules, styleSheet } = group as Partial<CSSGroupingRule & CSSImportRule>;
    return [...(cssRules ?? styleSheet?.cssRules ?? [])];
  } catch {
    // A sheet of another origin cannot be read.
    return [];
  }
}
