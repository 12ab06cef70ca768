import { contains, parentOf } from '../../kernel/dom/nodes.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { parseStages, type Stages, setStageClasses } from './classes.js';
import { setLeaving } from './leaving.js';
import { type Phase, playPreset, turnPreset } from './presets.js';

/** One element on its way in or out. */
interface Run {
  readonly phase: Phase;
  /** Settles when the element's own animations have ended. */
  played?: Promise<void>;
  preset?: Animation;
  /** Whether the page's CSS animates the element, so that no preset may. */
  isStyled?: boolean;
}

const runs = /* @__PURE__ */ new Map<Element, Run>();

/**
 * Plays a transition, and then calls `done`. What leaves also waits for all that is leaving inside
 * it, which is all that it does with no `value`. A newer run takes over, and `done` is never called.
 */
export function play(
  element: Element,
  value: string | undefined,
  phase: Phase,
  done?: () => void,
): void {
  const earlier = runs.get(element);
  if (!value && phase === 'leave' && earlier?.phase === 'leave' && earlier.played) {
    // It is only to wait, and what it waits for is its own way out.
    earlier.played.then(done);
    return;
  }
  const run: Run = { phase, preset: earlier?.preset, isStyled: earlier?.isStyled };
  if (run.preset && earlier?.phase !== phase) turnPreset(run.preset, phase);
  const finish = (): void => {
    if (runs.get(element) !== run) return;
    runs.delete(element);
    run.preset?.cancel();
    clearMarks(element);
    done?.();
  };
  const finishAfterInner = (): void => {
    const inner = phase === 'leave' ? leavingInside(element) : [];
    if (inner.length > 0) Promise.all(inner).then(finish);
    else finish();
  };
  runs.set(element, run);
  if (!canAnimate() || (!value && phase === 'enter')) {
    finish();
    return;
  }
  setLeaving(element, phase === 'leave');
  if (value) {
    run.played = animate(element, value, run);
    run.played.then(finishAfterInner);
  } else {
    // The same change may have woken the elements inside, whose turn is yet to come.
    enqueue(finishAfterInner);
  }
}

/** Whether an element is in a transition, or waits for one inside it. */
export function isPlaying(element: Element): boolean {
  return runs.has(element);
}

/** Whether an element, or one around it, is on its way out. */
export function isLeaving(element: Element): boolean {
  let node: Node | null = element;
  while (node && runs.get(node as Element)?.phase !== 'leave') node = parentOf(node);
  return node !== null;
}

/** Whether an element, or one inside it, plays its way out. */
export function holdsLeaving(element: Element): boolean {
  return runs.get(element)?.phase === 'leave' || leavingInside(element).length > 0;
}

/** Takes off what a transition put on an element, which a snapshot may have caught in mid-run. */
export function clearMarks(element: Element): void {
  setStageClasses(element);
  setLeaving(element, false);
}

/** A hidden page paints no frames, so nothing would ever end there. */
function canAnimate(): boolean {
  return !document.hidden && globalThis.matchMedia?.('(prefers-reduced-motion)').matches === false;
}

function leavingInside(wrapper: Element): Promise<void>[] {
  return [...runs].flatMap(([element, { phase, played }]) =>
    played && phase === 'leave' && element !== wrapper && contains(wrapper, element)
      ? [played]
      : [],
  );
}

async function animate(element: Element, value: string, run: Run): Promise<void> {
  const { phase } = run;
  const stages = stagesOf(value);
  setStageClasses(element, stages[`${phase}-from`], stages[phase]);
  await new Promise(requestAnimationFrame);
  if (runs.get(element) !== run) return;

  // Asking for the animations makes the browser work out the styles to start from.
  const earlier = new Set(element.getAnimations({ subtree: true }));
  setStageClasses(element, stages[phase], stages[`${phase}-to`]);
  const started = element.getAnimations({ subtree: true }).filter((one) => !earlier.has(one));
  const hasKeyframes = element.getAnimations().some(isStartingKeyframes);
  run.isStyled ||= hasKeyframes || started.length > 0;
  // One that other code has cancelled would never finish.
  if (run.preset?.playState === 'idle') run.preset = undefined;
  if (!run.isStyled) run.preset ??= playPreset(element, value, phase);
  const all = [...element.getAnimations(), ...started].filter(hasEnd);
  // One that is about to turn round may not be listed yet.
  if (run.preset) all.push(run.preset);
  await Promise.allSettled(all.map(({ finished }) => finished));
}

/** `at-transition` itself reports a value that it cannot read. The element must still come and go. */
function stagesOf(value: string): Stages {
  try {
    return parseStages(value);
  } catch {
    return {};
  }
}

function isStartingKeyframes(animation: Animation): boolean {
  return animation instanceof CSSAnimation && animation.pending && hasEnd(animation);
}

/** One that follows the scroll ends at a percentage, and a paused one may never go on. */
function hasEnd({ effect, playState }: Animation): boolean {
  return Number.isFinite(effect?.getComputedTiming().endTime) && playState !== 'paused';
}
