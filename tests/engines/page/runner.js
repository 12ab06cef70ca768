/** Has the runner do what a page cannot: serve a path, press a real key, take the result. */
export async function ask(service, ...args) {
  const body = JSON.stringify([service, ...args]);
  const { error } = await (await fetch('/runner', { method: 'POST', body })).json();
  if (error) throw new Error(`The runner could not ${service}: ${error}`);
}
