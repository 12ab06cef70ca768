import { Owner } from '../../kernel/signals/owner.js';

/** An owner that can go over to another parent, with all that it owns. */
export class MovableOwner extends Owner {
  declare parent: Owner | undefined;

  moveTo(next: Owner): void {
    const { parent, olderSibling, newerSibling } = this;
    if (olderSibling) olderSibling.newerSibling = newerSibling;
    if (newerSibling) newerSibling.olderSibling = olderSibling;
    else if (parent) parent.newestChild = olderSibling;

    this.parent = next;
    this.newerSibling = undefined;
    this.olderSibling = next.newestChild;
    if (next.newestChild) next.newestChild.newerSibling = this;
    next.newestChild = this;
  }
}
