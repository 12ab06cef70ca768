/**
 * Has a range remove a run of siblings directly. jsdom would compare its ends with each node of the
 * page, for every branch that is off.
 */
export function quickenRanges(): void {
  const { deleteContents } = Range.prototype;
  Range.prototype.deleteContents = function () {
    const { startContainer: parent, startOffset, endOffset } = this;
    if (parent !== this.endContainer || parent instanceof CharacterData) deleteContents.call(this);
    else for (const node of [...parent.childNodes].slice(startOffset, endOffset)) node.remove();
  };
}
