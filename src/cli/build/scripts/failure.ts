import type { Position } from '../../source.js';

/** A place in a script, or in the page that holds it. */
export interface Place extends Position {
  file: string;
}

/** The place of a line and a column within code that starts at `start`. */
export function placeIn(start: Place, line: number, column: number): Place {
  return {
    file: start.file,
    line: start.line + line - 1,
    column: line === 1 ? start.column + column - 1 : column,
  };
}

/** Why a page's at-build scripts give the build nothing. */
export class ScriptFailure extends Error {
  readonly place: Place;
  /** Whether the script is at fault. If not, it only needs a browser. */
  readonly isMistake: boolean;

  constructor({ file, line, column }: Place, message: string, isMistake = true) {
    super(message);
    this.place = { file, line, column };
    this.isMistake = isMistake;
  }
}

/** Whether an error is the build's own, for something that only a browser can know. */
export function isUnknown(error: unknown): boolean {
  return /^It (rests on|asks a server)/.test(messageOf(error));
}

/** The message of whatever was thrown, in whichever window. */
export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}
