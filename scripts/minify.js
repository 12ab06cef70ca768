// What makes the classic scripts small, beyond esbuild's own minifier.
import { minify } from 'terser';

/**
 * Properties that only Attune's own objects have, and that no other copy, worker or stored value
 * sees. The minified scripts give them short names. tests/minify.test.js guards the list.
 */
export const INTERNAL_NAMES = `
  deps depsTail subs subsTail nextDep nextSub prevDep prevSub flags checkDirty propagate
  shallowPropagate unlink unwatched wake computeTracked trackLater isStale isPending execute
  reader reaction ended olderSibling newerSibling newestChild endChildren withDescendants settle repair revert lifetime
  admit readGlobal globals guard guardedKeys holder holderOf holders isForbidden isGuarded
  isPrefix operand optional unexpected isAction isAhead isName isNumber isGetter tokenStart tokenEnd
  readString skipSpace endStep parseText parseProgram parseExpression parseAssignment parseUnary
  parsePostfix parseChain parsePrimary parseField parseKey parseFieldValue parameterName
  parseArrowBody parseItems parseList parseUntil parseName explainError hasKeys paced
  canAwait hasThis hasAwaited isOnNewLine strayAwaits isConst mayCall finalizer isStyled valueOn
  behaviour byAttribute claimElements previousOnNode detachFrom ownerBelow ignoresOwnMutations noteForeignNodes
  replaceNode giveUp gather isIntact isFresh isIgnored isOpen covers coversPlaceOf failing catchUp
  attachTo checkNodes nodeRemoved isInstalling isWidget failOrWait watchTree beside
  setFilter passOnPlaces ignoreChanged inertChanged entered edited isDown isBounded firstElement
  locate outlet writer resetValue renderInto RowClass keyOf onRow rereads chords
  takeMarkers insertMarkers isWaiting drawnFor serverRowsFor saveState unpack rekey onTaken
  agreed onAgreed pairsOf valueIn navigates isOuter dropUnread isLooping isDiscarded restartOn
  labelSource listenOutside createRow createSlot HoleClass takeAttribute takeChange hearsAttributes
  selectors roots dep sub isOutdated reach consume expect skip nested callee held follow above
  hold plan nodes claim exit drawn blocks drive tell reread hasChanged showAgain listenFor
  noteLook kindFor pace release compute notify token advance operator take drop sample commit
  finish markup removed listeners pattern heldEdit inPlaceOf assignTo live tellsType undoEdit
  BindingClass groupOf leaveInside
  fail compile original missing waits readEscape`
  .trim()
  .split(/\s+/);

/**
 * Has Chromium compile a whole script while it downloads, and not each function on the main thread
 * at its first call. That halves the time of the start, but is a waste for the full script, of
 * which a page uses little.
 */
export const COMPILE_AHEAD = '//# allFunctionsCalledOnLoad';

/** `attune fit` uses them too, so they must be plain data. */
export const TERSER_OPTIONS = {
  ecma: 2022,
  // Inlining a function makes a closure of it at each call, which the hot paths would feel.
  compress: { passes: 2, inline: 1, reduce_funcs: false },
  format: { comments: '/^!|^# allFunctions/' },
};

/** Compresses a script once more. Terser finds about 3% that esbuild leaves. */
export async function compress({ code, map }, name) {
  return minify(code, {
    ...structuredClone(TERSER_OPTIONS),
    sourceMap: { content: map, url: `${name}.map`, includeSources: true },
  });
}
