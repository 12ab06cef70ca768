// Rows and branches that `attune build` has drawn from a file work before that file has come again.
// Until then, their region takes what was drawn for the answer.
import { judgeLater, wasEditedEarly } from '../../../kernel/dom/edited-early.js';
import { listen } from '../../../kernel/dom/listen.js';
import { elementsIn, nodesOf } from '../../../kernel/dom/nodes.js';
import { findScope, type Scope } from '../../../kernel/expression/scope.js';
import type { DrawnAnswer } from '../../../kernel/lifecycle/markers/packed.js';
import { Names } from '../../../kernel/lifecycle/names/names.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { enqueue, flush, idle } from '../../../kernel/queue/jobs.js';
import { Owner, onEnd, runGuarded, runIn } from '../../../kernel/signals/owner.js';
import { plainOf } from '../../../kernel/signals/reactive.js';
import { unwrap } from '../../../kernel/signals/readable.js';
import { Signal } from '../../../kernel/signals/signal.js';
import type { MarkedArea } from '../marked-area.js';
import { CarriedItems, forgetCarriedItems, jsonOf } from './carried-items.js';

const VARIABLE = /(?<![.\p{ID_Continue}$])[\p{ID_Continue}$]+/gu;

/** The guesses that are shown, by their regions. */
const shown = /* @__PURE__ */ new Map<Owner, Guess>();
/** The handlers that wait for a guess to end, in the order of their events. */
const postponed: [Binding, () => void][] = [];

/** Shows what was drawn in a region as if it were the answer, until the real one comes. */
export class Guess extends Owner {
  readonly #region: MarkedArea;
  readonly #render: (value: unknown) => void;
  #items?: CarriedItems;

  constructor(region: MarkedArea, answer: DrawnAnswer, render: (value: unknown) => void) {
    super(region.parent);
    this.#region = region;
    this.#render = render;
    // By then storage, the URL and the page's fields have had their say.
    enqueue(() => this.#unlessEnded(() => this.#show(answer)));
    // With nothing left on its way, the file has failed.
    idle().then(() => this.#unlessEnded(() => this.#withdraw()));
  }

  /** Ends the guess, as `value` is the real answer. */
  confirm(value: unknown): void {
    if (this.ended) return;
    if (Array.isArray(value)) runIn(undefined, () => this.#items?.mergeInto(plainOf(value)));
    this.end();
  }

  protected override release(): void {
    if (shown.delete(this.#region) && shown.size === 0) forgetCarriedItems();
    // After the queue has run, so that all that waited for the file has it.
    if (postponed.length > 0) Promise.resolve().then(runPostponed);
  }

  #unlessEnded(work: () => void): void {
    if (!this.ended && this.#region.isIntact()) runGuarded(this, work);
  }

  #show({ items, copies, labels, given = [] }: DrawnAnswer): void {
    const region = this.#region;
    if (given.every(([name, json]) => jsonIn(region.scope, name) === json)) {
      this.#items = items && new CarriedItems(items, copies);
      const values = this.#items?.values;
      shown.set(region, this);
      this.#render(
        labels ? new Map(labels.map((label, at) => [label, values?.[at]])) : (values ?? true),
      );
    } else {
      // It may not be meant for this visitor, and would act. It stays only for what was typed in it.
      const fields = this.#elements('input,select,textarea');
      if (fields.filter(wasEditedEarly).length === 0) this.#withdraw();
      else this.#keepWhatIsDone(fields);
    }
  }

  /** For what is in sight and not bound. That is bound just after the guess has ended. */
  #keepWhatIsDone(fields: Element[]): void {
    for (const end of fields.map(judgeLater)) onEnd(() => enqueue(end), this);
    const clicks: [Element, MouseEvent][] = [];
    const holdClick = (event: MouseEvent): void => {
      event.preventDefault();
      event.stopPropagation();
      clicks.push([event.target as Element, event]);
    };
    for (const element of this.#elements(`[${directiveAttribute('on')}*=click]`)) {
      listen(this, element, 'click', holdClick);
    }
    const clickAgain = (): void => {
      for (const [target, event] of clicks) {
        if (target.isConnected) target.dispatchEvent(new MouseEvent('click', event));
        flush();
      }
    };
    onEnd(() => idle().then(clickAgain), this);
  }

  #elements(selector: string): Element[] {
    return nodesOf(this.#region).flatMap((node) => elementsIn(node, selector));
  }

  #withdraw(): void {
    this.end();
    this.#render(undefined);
  }
}

/** Whether an owner lies in a block that is shown on a guess. */
export function isInGuess(owner: Owner | undefined): boolean {
  return shown.size > 0 && !!owner && (shown.has(owner) || isInGuess(owner.parent));
}

/**
 * Runs a binding's handler. If it is there only on a guess, and needs what is still on its way, it
 * runs when that has come: no sooner could the visitor have reached it on the plain page.
 */
export function runOrPostpone(binding: Binding, handler: () => void): void {
  const waits = isInGuess(binding) && (postponed.length > 0 || needsFile(binding));
  if (waits) postponed.push([binding, handler]);
  else handler();
}

function runPostponed(): void {
  for (const [binding, handler] of postponed.splice(0)) {
    if (!binding.ended) runOrPostpone(binding, handler);
    flush();
  }
}

function needsFile({ scope, value }: Binding): boolean {
  const isPending = (name: string): boolean => {
    const found = findScope(scope, name);
    if (!found) return isStateMissing(scope) && !name.startsWith('$');
    const held = found.get(name);
    return held instanceof Signal && held.pending;
  };
  // The first word is the event's.
  return runIn(undefined, () => (value.match(VARIABLE) ?? []).slice(1).some(isPending));
}

/** An `at-state` that starts from the file has given no variables yet. */
function isStateMissing(scope: Scope | undefined): boolean {
  return !!scope && ((scope instanceof Names && !!scope.failing) || isStateMissing(scope.outer));
}

/** A variable's value as JSON. */
export function jsonIn(scope: Scope, name: string): string {
  return jsonOf(unwrap(findScope(scope, name)?.get(name)));
}
