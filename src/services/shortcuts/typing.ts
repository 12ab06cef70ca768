/** Elements that use plain keys themselves. */
const FIELD = ':read-write,select,[type=radio],[type=range]';
/** Elements that Enter or Space activates. */
const CONTROL = 'button,input,summary,a';

/** Whether the focused element has a use of its own for a key. */
export function isTyping(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0];
  if (isCommand(event) || !(target instanceof Element)) return false;
  // A form's `matches` may be a field of that name.
  const matches = (selector: string): boolean => Element.prototype.matches.call(target, selector);
  const isActivation = event.key === ' ' || event.key === 'Enter';
  // A component that cannot take the focus itself has it in a closed root, maybe in a field.
  const mayHideField = target.localName.includes('-') && !matches('[tabindex]');
  return matches(FIELD) || (isActivation && matches(CONTROL)) || mayHideField;
}

function isCommand(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  // AltGr, and Option on a Mac, type characters.
  const typesCharacter =
    event.getModifierState?.('AltGraph') || (altKey && /^([^ -~]|Dead)$/.test(key));
  return (ctrlKey || metaKey || altKey) && !typesCharacter;
}
