const refusals = /* @__PURE__ */ new WeakSet<object>();

/** Throws for the sake of safety. A `catch` among an expression's steps lets such an error pass. */
export function forbid(message: string): never {
  const error = new Error(message);
  refusals.add(error);
  throw error;
}

/** Whether `forbid` threw this. */
export function isRefusal(error: unknown): boolean {
  return refusals.has(error as object);
}
