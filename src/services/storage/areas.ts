import { missingPart } from '../../kernel/queue/report.js';
import type { Edit } from './change.js';
import { indexedArea } from './indexed.js';

/** Where a value is kept. */
export type AreaName = 'local' | 'session' | 'indexed';

/** A place that keeps texts by key. Web Storage answers at once, so the first paint is right. */
export interface Area {
  /** Reads and writes in one step. If only the write fails, `edit` has still seen the contents. */
  update(key: string, edit: Edit): void | Promise<void>;
  keys(): string[] | Promise<string[]>;
}

/** `storage` is a function because merely naming a blocked one throws. */
function webStorage(storage: () => Storage): Area {
  return {
    update(key, edit) {
      const before = storage().getItem(key);
      const { text } = edit({ text: before, receipts: [] });
      if (text === before) return;
      if (text === null) storage().removeItem(key);
      else storage().setItem(key, text);
    },
    keys: () => Object.keys(storage()),
  };
}

/** The area of a name. */
export function areaNamed(name: AreaName): Area {
  if (name !== 'indexed')
    return webStorage(() => (name === 'local' ? localStorage : sessionStorage));
  if (HAS_INDEXED_DB) return indexedArea;
  else throw missingPart('indexed');
}
