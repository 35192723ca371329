// What this tab remembers from page to page. Without sessionStorage it remembers nothing.

export function recall(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

/** Keeps `value`, or forgets the key if there is none. */
export function remember(key: string, value?: unknown): void {
  try {
    if (value) sessionStorage.setItem(key, JSON.stringify(value));
    else sessionStorage.removeItem(key);
  } catch {
    // The next page starts as a new tab would.
  }
}
