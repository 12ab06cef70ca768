/** The error for using a part that `attune fit` or the core script has left out. */
export function missingPart(name: string): Error {
  return new Error(
    `This script lacks the part "${name}". Add --with ${name} to attune fit or attune build, or load attune.min.js.`,
  );
}
