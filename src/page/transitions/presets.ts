/** Whether an element comes or goes. */
export type Phase = 'enter' | 'leave';

/** The name of a transition whose attribute has no value. */
export const UNNAMED = 'at';

const TIMING = { duration: 200, easing: 'ease' };

// Time always runs forwards. Chromium may miss the end of an animation that `reverse()` has turned,
// and then says nothing until something else on the page needs a frame.
const DIRECTIONS: Record<Phase, OptionalEffectTiming> = {
  enter: { direction: 'normal', fill: 'backwards' },
  leave: { direction: 'reverse', fill: 'both' },
};

/**
 * Plays a transition that needs no CSS, if there is one of that name. A strict policy allows this,
 * as it would not a style element.
 */
export function playPreset(element: Element, name: string, phase: Phase): Animation | undefined {
  const keyframes = keyframesOf(element, name);
  return keyframes && element.animate(keyframes, { ...TIMING, ...DIRECTIONS[phase] });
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
  if (name !== 'collapse') return undefined;
  const clipped = { overflow: 'hidden', minHeight: 0 };
  const flat = {
    height: 0,
    marginTop: 0,
    marginBottom: 0,
    paddingTop: 0,
    paddingBottom: 0,
    borderTopWidth: 0,
    borderBottomWidth: 0,
  };
  return [
    { ...clipped, ...flat },
    { ...clipped, height: getComputedStyle(element).height },
  ];
}
