// An example's objects belong to its frame, where `instanceof` with our classes is always false.
export const kindOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

const isInstance = (value) => Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) !== null;

/**
 * Copies a frame's value into objects of this page, which its inspectors can observe. Unlike the
 * frame's `snapshot`, which it uses for class instances, it keeps derived getters such as a total.
 */
export function copyOut(value, snapshot, seen = new Map()) {
  if (typeof value !== 'object' || value === null) return value;
  if (seen.has(value)) return seen.get(value);
  const copy = (each) => copyOut(each, snapshot, seen);
  const start = (empty) => (seen.set(value, empty), empty);
  switch (kindOf(value)) {
    case 'Date':
      return new Date(+value);
    case 'Array':
      return Object.assign(start([]), Array.from(value, copy));
    case 'Set':
      return [...value].reduce((set, item) => set.add(copy(item)), start(new Set()));
    case 'Map':
      return [...value].reduce((map, [key, item]) => map.set(key, copy(item)), start(new Map()));
    case 'Object': {
      const record = start({});
      const entries = Object.entries(isInstance(value) ? snapshot(value) : value);
      for (const [key, item] of entries) if (key !== '__proto__') record[key] = copy(item);
      return record;
    }
    default:
      return String(value);
  }
}

/** Any value as one line of text. */
export function describe(value) {
  if (kindOf(value) === 'Error') return `${value.name}: ${value.message}`;
  if (value?.nodeType === Node.ELEMENT_NODE) return `<${value.localName}>`;
  if (typeof value !== 'object' && typeof value !== 'string') return String(value);
  try {
    return JSON.stringify(value, (_, each) => {
      if (typeof each === 'bigint') return String(each);
      return ['Map', 'Set'].includes(kindOf(each)) ? [...each] : each;
    });
  } catch {
    return `[${kindOf(value)}]`;
  }
}
