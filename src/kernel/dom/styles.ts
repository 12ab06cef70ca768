import { type Owner, running } from '../signals/owner.js';
import { type Declaration, declarationsOf, overlaps, parseDeclarations } from './declarations.js';
import { NO_DISPLAY, OWN_DISPLAY } from './display.js';
import { native } from './nodes.js';

/**
 * Holds the declarations that take the bound styles back. In a snapshot or a built page, the bound
 * styles would otherwise pass for the author's own.
 */
const UNDO = 'data-attune-style';
const IMPORTANT = /\s*!\s*important\s*$/i;

/** The styles that one binding has put on an element. */
export interface StyleLayer {
  declarations: Declaration[];
  readonly owner: Owner | undefined;
}

/** The styles of all the bindings of one element, laid over those that the author wrote. */
class BoundStyles {
  readonly #element: Element;
  readonly #style: CSSStyleDeclaration;
  readonly #layers = new Set<StyleLayer>();
  /** Removes each bound style, and then sets those that they had covered. */
  #undo: Declaration[];
  /** What each bound style was left as. If it differs now, other code has written it. */
  #written: Declaration[];

  constructor(element: Element) {
    this.#element = element;
    this.#style = native(element as HTMLElement, 'style');
    this.#undo = parseDeclarations(element.getAttribute(UNDO) ?? '');
    this.#written = this.#readAll(namesOf(this.#undo.filter(([, value]) => !value)));
  }

  write(layer: StyleLayer): void {
    for (const other of this.#layers) if (other.owner?.ended) this.#layers.delete(other);
    this.#layers.add(layer);
    const declarations = [...this.#layers].flatMap(({ declarations }) => declarations);
    const names = namesOf(declarations);
    const rewritten = namesOf(this.#written.filter(([name, value]) => this.#read(name) !== value));
    if (rewritten.length > 0 || names.join() !== namesOf(this.#written).join()) {
      this.#setAll(this.#undo.filter(([name]) => !isCoveredBy(rewritten, name)));
      this.#undo = this.#undoFor(names);
    }
    this.#setAll(declarations);
    this.#written = this.#readAll(names);
    this.#saveUndo();
  }

  #undoFor(names: string[]): Declaration[] {
    const own = namesOf(parseDeclarations(this.#style.cssText));
    const covered = this.#readAll(own.filter((name) => isCoveredBy(names, name)));
    return [...names.map((name): Declaration => [name, '']), ...covered];
  }

  #saveUndo(): void {
    const text = this.#undo.map((declaration) => declaration.join(':')).join(';');
    if (!text) this.#element.removeAttribute(UNDO);
    else if (text !== this.#element.getAttribute(UNDO)) this.#element.setAttribute(UNDO, text);
  }

  #readAll(names: string[]): Declaration[] {
    return names.map((name) => [name, this.#read(name)]);
  }

  #read(name: string): string {
    const property = this.#propertyFor(name);
    const value = this.#style.getPropertyValue(property);
    if (property === OWN_DISPLAY && value === NO_DISPLAY) return '';
    return this.#style.getPropertyPriority(property) ? `${value} !important` : value;
  }

  /** A strict CSP blocks the `style` attribute, but not the style object. */
  #setAll(declarations: Declaration[]): void {
    const important = declarations.filter(([, value]) => IMPORTANT.test(value));
    // The important ones go in once more, since they win wherever they stand.
    for (const [name, text] of [...declarations, ...important]) {
      const property = this.#propertyFor(name);
      const value = text.replace(IMPORTANT, '');
      const empty = property === OWN_DISPLAY ? NO_DISPLAY : '';
      this.#style.setProperty(property, value || empty, value === text ? '' : 'important');
    }
  }

  /** While `at-show` hides the element, its `display` is kept aside. */
  #propertyFor(name: string): string {
    return name === 'display' && this.#style.getPropertyValue(OWN_DISPLAY) ? OWN_DISPLAY : name;
  }
}

const boundStyles = new WeakMap<Element, BoundStyles>();

/**
 * Writes an object of styles, or declarations as text, and leaves other styles alone. A style that
 * is no longer named goes back to what the author wrote. The next call takes the result as `previous`.
 */
export function writeStyles(element: Element, value: unknown, previous?: StyleLayer): StyleLayer {
  const layer = previous ?? { declarations: [], owner: running.owner };
  layer.declarations = declarationsOf(value);
  const styles = boundStyles.get(element) ?? new BoundStyles(element);
  boundStyles.set(element, styles);
  styles.write(layer);
  return layer;
}

function namesOf(declarations: Declaration[]): string[] {
  return declarations.map(([name]) => name);
}

function isCoveredBy(names: string[], name: string): boolean {
  return names.some((other) => overlaps(name, other));
}
