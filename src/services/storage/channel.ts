import { Try_ } from '../../kernel/queue/try.js';

/** A line to the other tabs, if there can be one. Firefox refuses it where cookies are blocked. */
export function openChannel(): BroadcastChannel | undefined {
  const [channel] = Try_.sync(() => new BroadcastChannel('attune-storage'));
  return channel;
}

/** Says which value has changed. The write may outlive all listening, so it has its own channel. */
export function tellTabs(id: string): void {
  const channel = openChannel();
  channel?.postMessage(id);
  channel?.close();
}
