import { refuse } from '../../kernel/queue/report.js';
import { collapseKeyframes } from './collapse.js';

/** Whether an element comes or goes. */
export type Phase = 'enter' | 'leave';

/** The name of a transition whose attribute has no value. */
export const UNNAMED = 'at';

const DEFAULT_MS = 200;
const WITH_DURATION = /^(?:([\w-]+)\s+)?(\d*\.?\d+)(ms|s)?$/;

// Time always runs forwards. Chromium may miss the end of an animation that `reverse()` has turned,
// and then says nothing until something else on the page needs a frame.
const DIRECTIONS: Record<Phase, OptionalEffectTiming> = {
  enter: { direction: 'normal', fill: 'backwards' },
  leave: { direction: 'reverse', fill: 'both' },
};

/** Reads `fade 300ms`, `fade 0.3s` or `300ms`. Any other value is all name. */
export function splitDuration(value: string): { name: string; duration?: number } {
  const [, name = UNNAMED, amount, unit] = WITH_DURATION.exec(value.trim()) ?? [];
  if (!amount) return { name: value };
  return { name, duration: unit ? Number(amount) * (unit === 's' ? 1000 : 1) : undefined };
}

/** Refuses a duration that would do nothing. */
export function checkDuration(value: string): void {
  const { name, duration } = splitDuration(value);
  if (name === value) return;
  if (duration === undefined) refuse('A duration needs a unit. Write it like "fade 300ms".');
  if (![UNNAMED, 'fade', 'scale', 'collapse'].includes(name)) {
    refuse(`Only fade, scale and collapse take a duration. Give "${name}" its own in your CSS.`);
  }
}

/**
 * Plays a transition that needs no CSS, if there is one of that name. A strict policy allows this,
 * as it would not a style element.
 */
export function playPreset(element: Element, value: string, phase: Phase): Animation | undefined {
  const { name, duration = DEFAULT_MS } = splitDuration(value);
  const keyframes = keyframesOf(element, name);
  return (
    keyframes && element.animate(keyframes, { duration, easing: 'ease', ...DIRECTIONS[phase] })
  );
}

/** Turns a preset round where it is, so that it plays the other phase. */
export function turnPreset(preset: Animation, phase: Phase): void {
  const { effect, currentTime } = preset;
  if (!effect || currentTime === null) return;
  effect.updateTiming(DIRECTIONS[phase]);
  preset.currentTime = Math.max(0, Number(effect.getTiming().duration) - Number(currentTime));
}

/** From hidden to shown. What the last keyframe leaves out ends as the element's own style. */
function keyframesOf(element: Element, name: string): Keyframe[] | undefined {
  if (name === 'fade' || name === UNNAMED) return [{ offset: 0, opacity: 0 }];
  if (name === 'scale') return [{ offset: 0, opacity: 0, scale: 0.9 }];
  return name === 'collapse' ? collapseKeyframes(element) : undefined;
}
