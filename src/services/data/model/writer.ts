import { isEqual } from '../../../kernel/queue/equal.js';
import { refuse } from '../../../kernel/queue/report.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { runIn } from '../../../kernel/signals/owner.js';
import { onRealArrays } from './copied.js';
import type { Entry } from './entry.js';
import { tick } from './facts.js';
import { cast, castGroup, hasEveryField, shareEmbedded } from './fields.js';
import type { Id } from './model-types.js';
import { applyPatch, changesBetween, overlay } from './patch.js';
import { type Data, isObject, objectOf, own } from './plain-data.js';
import type { Records } from './records.js';
import { fieldNameOf, validate } from './validation.js';

/** A list that reloads faster than a record can load must not hold up a write for ever. */
const MOST_LOADS = 5;

/**
 * Makes the writes of one model: it loads, checks and sends a record, and takes the reply.
 * The caller sees to it that the writes to one record take turns.
 */
export class Writer {
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  /** Makes a record. Only here are defaults sent, since there is nothing that they could replace. */
  async create(patch: Data): Promise<Data | undefined> {
    const records = this.#records;
    const { name, fields, source } = records.options;
    this.#checkWritable();
    this.#checkNames(patch, {});
    const values = castGroup(fields, patch);
    this.#checkValues(values, () => true);
    if (patch.id === undefined) {
      if (source) delete values.id;
      else values.id = cast(fields.id, ++records.highestId);
    }

    const sentAt = tick();
    const reply = await this.#send(undefined, values, patch);
    const id = reply.id ?? values.id;
    if (id === undefined || id === null)
      refuse(`source.set of ${name} must give the new record, with its id.`);
    return this.#takeReply(records.entry(id as Id), {}, values, reply, sentAt);
  }

  /** Changes a record. All that the patch leaves alone goes back as the source gave it. */
  async change(entry: Entry, given: Data, guessed: Data): Promise<Data | undefined> {
    this.#checkWritable();
    return this.withWhole(entry, async (base) => {
      const patch = onRealArrays(this.#records.options.fields, given, guessed, base);
      this.#checkNames(patch, base);
      const values = applyPatch(this.#records.options.fields, base, patch);
      // What the source gave is its own business, and must not block a change to another field.
      this.#checkValues(values, (name) => name in patch);
      const sentAt = tick();
      const reply = await this.#send(entry.id, values, patch);
      return this.#takeReply(entry, base, values, reply, sentAt);
    });
  }

  async delete(entry: Entry): Promise<undefined> {
    this.#checkWritable();
    await this.#send(entry.id, null, null);
    this.#records.update(entry, null, { origin: 'write', time: tick() });
    this.#records.lists.expireFiltered();
  }

  /** Loads the whole record, and calls `use` with it at once, so that no push comes in between. */
  async withWhole<Result>(entry: Entry, use: (values: Data) => Result): Promise<Awaited<Result>> {
    const records = this.#records;
    const { name, source } = records.options;
    const { known } = entry;
    const signal = records.signalOf(entry);
    if (!source?.get) {
      if (!known.isWhole) await records.lists.reloadThoseWith(entry);
      const values = known.onlineValues ?? (entry.id === undefined ? {} : undefined);
      return await use(values ?? records.refuseMissing(entry));
    }
    for (let loads = 0; loads < MOST_LOADS; loads++) {
      await signal.loaded(!known.isWhole && !known.isDeleted);
      if (known.isDeleted)
        return entry.id === undefined ? await use({}) : records.refuseMissing(entry);
      if (known.isWhole) return await use(known.sureValues ?? {});
    }
    refuse(`This ${name} keeps changing while it loads. Try again.`);
  }

  #checkWritable(): void {
    const { name, source } = this.#records.options;
    if (source && !source.set) refuse(`${name} is read-only. Give it source.set.`);
  }

  #checkNames(patch: Data, base: Data): void {
    const { name, fields } = this.#records.options;
    for (const field of Object.keys(patch)) {
      if (!Object.hasOwn(fields, field) && !Object.hasOwn(base, field))
        refuse(`"${field}" is not a field of ${name}. Check its spelling.`);
    }
  }

  #checkValues(values: Data, isChecked: (name: string) => boolean): void {
    const { name, fields } = this.#records.options;
    const errors = validate(fields, values).filter(([path]) => isChecked(fieldNameOf(path)));
    if (errors.length === 0) return;
    const list = errors.map(([path, message]) => `${path}: ${message}`).join(' ');
    const error = new Error(`This ${name} is not valid. ${list}`);
    throw Object.assign(error, { errors: Object.fromEntries(errors) });
  }

  /** Calls the source, and gives what its reply says of the record. */
  async #send(id: Id | undefined, values: Data | null, patch: Data | null): Promise<Data> {
    const { fields, source } = this.#records.options;
    const changes = patch && objectOf(Object.keys(patch), (name) => own(values, name));
    const reply = await runIn(undefined, () =>
      source?.set?.(id, copyOf(values) as never, copyOf(changes) as never),
    );
    if (!values || !isObject(reply)) return {};
    // A reply such as `{ ok: true }` is no record, and must not be sent back as part of one.
    const isRecord = Object.keys(reply).some((name) => name in fields || name in values);
    return isRecord ? copyOf({ ...reply }) : {};
  }

  /** What a write changed is as new as its reply. The rest is only as new as its request. */
  #takeReply(entry: Entry, base: Data, sent: Data, reply: Data, sentAt: number): Data | undefined {
    const records = this.#records;
    const { fields, source } = records.options;
    const { known } = entry;
    const saved = overlay(fields, sent, reply);
    castGroup(fields, saved);
    const changes = changesBetween(fields, base, saved);
    const names = Object.keys(changes);
    const differsFrom = (version: Data, name: string): boolean =>
      known.exists && !isEqual(own(known.values, name), own(version, name));
    const metOtherNews =
      entry.signal?.isLoading ||
      known.hasExpiredSince(sentAt) ||
      names.some((name) => differsFrom(base, name) && differsFrom(saved, name));

    entry.announcedAt = tick();
    shareEmbedded(fields, changes, sentAt);
    records.update(entry, changes, { origin: 'write', time: entry.announcedAt, sentAt });
    if (Object.keys(reply).length > 0)
      records.update(entry, reply, { origin: 'write', time: sentAt });

    const lostToPush = names.some((name) => differsFrom(saved, name));
    // Only the source can tell which of two changes came last.
    if (source && (metOtherNews || lostToPush)) records.clear(entry.id, true);
    else if (source?.get && !isFullReply(fields, base, sent, reply)) known.doubt();
    records.lists.expireFiltered();
    return known.exists ? entry.record : undefined;
  }
}

/** Whether the reply leaves no room for fields that the source has added or dropped. */
function isFullReply(fields: Data, base: Data, sent: Data, reply: Data): boolean {
  const isNew = Object.keys(base).length === 0;
  if (isNew) return hasEveryField(fields, reply);
  const claimsToBeTheRecord = 'id' in reply;
  return !claimsToBeTheRecord || Object.keys(sent).every((name) => name in reply);
}
