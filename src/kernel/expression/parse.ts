import { missingPart } from '../queue/report.js';
import { Parser } from './parser.js';
import { StepsParser } from './steps/parser.js';
import type { Syntax } from './syntax.js';

/**
 * Parses a subset of JavaScript, or throws a `SyntaxError` with the cause, the fix and an `offset`.
 * `isAction` says that the text is something to do, and not a value to show.
 */
export function parse(text: string, isAction = false): Syntax {
  return HAS_STEPS
    ? new StepsParser(text, isAction).parseText()
    : parseWithoutSteps(text, isAction);
}

/** The same, as a script that lacks the part `steps` does it. */
export function parseWithoutSteps(text: string, isAction = false): Syntax {
  try {
    return new Parser(text, isAction).parseText();
  } catch (error) {
    (error as SyntaxError).message += ` If the text is right: ${missingPart('steps').message}`;
    throw error;
  }
}
