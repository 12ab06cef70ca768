// What the core build and the full one export alike.
export { unsafeHTML } from '../dom/markup.js';
export { provide, scope } from '../lifecycle/names/provide.js';
export { refresh } from '../lifecycle/observer/refresh.js';
export { observe } from '../lifecycle/registry/register.js';
export { Ping } from '../queue/ping.js';
export { Q } from '../queue/q.js';
export { QueuedBlock } from '../queue/queued-block.js';
export { shared } from '../queue/shared.js';
export { Try_ } from '../queue/try.js';
export { Derived } from '../reflect/derived.js';
export { Let } from '../reflect/let.js';
export { _ } from '../reflect/shorthands.js';
export { Effect, Effect as $ } from '../signals/effect.js';
export { Event_ } from '../signals/event.js';
export { List } from '../signals/list.js';
export { untrack } from '../signals/owner.js';
export { raw } from '../signals/raw.js';
export { reactive } from '../signals/reactive.js';
