/** A page that makes up texts without end must not fill the memory with them. */
const MOST_TEXTS = 5000;

/** Wraps a function of a text so that it runs once for each distinct text. */
export function cached<T>(make: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size === MOST_TEXTS) results.clear();
      result = make(text);
      results.set(text, result);
    }
    return result;
  };
}
