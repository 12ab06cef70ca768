import { keep } from '../keep.js';
import { keyOf, namesIn, parseCode } from './code.js';

/** The value of an `x-for`. */
export interface Loop {
  item: string;
  index?: string;
  list: string;
  /** Variables that Attune's loops lack, each with the expression that takes its place. */
  aliases: Map<string, string>;
}

/** Reads a loop. `isTaken` tells which names a made-up variable must avoid. */
export function readLoop(value: string, isTaken: (name: string) => boolean): Loop {
  const [, head, list] = /^(.*?[\s)\]}])(?:in|of)\b(.*)$/s.exec(value) ?? keep('It is not a loop.');
  // The variables of a loop are written as the parameters of a function are.
  const arrow = parseCode(`(${head.trim().replace(/^\((.*)\)$/s, '$1')}) => 0`).expression;
  const [item, index, whole] = arrow?.type === 'ArrowFunctionExpression' ? arrow.params : [];
  if (!item) keep('It is not a loop.');
  const name = item.type === 'Identifier' ? item.name : unusedName('entry', isTaken);
  const aliases = new Map<string, string>();
  const parts =
    item.type === 'ArrayPattern'
      ? item.elements
      : item.type === 'ObjectPattern'
        ? item.properties
        : [];
  for (const [position, part] of parts.entries()) {
    if (part?.type === 'Identifier') aliases.set(part.name, `${name}[${position}]`);
    else if (part?.type === 'Property' && part.shorthand)
      aliases.set(`${keyOf(part)}`, `${name}.${keyOf(part)}`);
    else if (part) keep('Its variables are nested or renamed.');
  }
  if (whole) {
    if (parseCode(list).expression?.type !== 'Identifier') keep('It has a third variable.');
    aliases.set(namesIn(whole)[0], list.trim());
  }
  return { item: name, index: namesIn(index)[0], list: list.trim(), aliases };
}

/** A name, with a number after it if it is taken. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let number = 1;
  while (isTaken(number > 1 ? name + number : name)) number++;
  return number > 1 ? name + number : name;
}
