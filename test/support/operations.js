import fc from 'fast-check';

const key = fc.constantFrom('a', 'b', 'c');

export const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, 1, 2, 'x', '', null, undefined, true),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 2 }).map((entries) => new Map(entries)),
    fc.array(fc.nat(3), { maxLength: 2 }).map((items) => new Set(items)),
  ),
})).value;

export const anyOperation = fc.record({
  place: fc.nat(),
  kind: fc.nat(),
  key,
  i: fc.integer({ min: -2, max: 4 }),
  j: fc.nat(3),
  value: anyValue,
});

function containers(value) {
  if (typeof value !== 'object' || !value) return [];
  return [
    value,
    ...[
      ...(value instanceof Map
        ? [...value].sort().map((entry) => entry[1])
        : Object.keys(value)
            .sort()
            .map((name) => value[name])),
    ].flatMap(containers),
  ];
}

/** Applies an operation to one of the containers in `root`, and returns what the call returned. */
export function operate(root, { place, kind, key, i, j, value: given }) {
  const all = containers(root);
  const it = all[place % all.length];
  const value = structuredClone(given);
  const rank = (item) => (typeof item === 'number' ? item : -1);
  const options = Array.isArray(it)
    ? [
        () => it.push(value),
        () => it.pop(),
        () => it.shift(),
        () => it.unshift(value),
        () => it.splice(i, j, value),
        () => it.splice(i),
        () => it.reverse(),
        () => it.sort((a, b) => rank(a) - rank(b)),
        () => it.fill(j, i),
        () => (it[Math.min(j, it.length)] = value),
        () => (it.length = Math.min(j, it.length)),
        () => it.length > 1 && void ([it[0], it[it.length - 1]] = [it.at(-1), it[0]]),
      ]
    : it instanceof Map
      ? [() => it.set(key, value), () => it.delete(key), () => it.clear()]
      : it instanceof Set
        ? [() => it.add(j), () => it.delete(j), () => it.clear()]
        : [() => (it[key] = value), () => (it[key] = value), () => delete it[key]];
  return options[kind % options.length]();
}

export const startingData = () => ({
  a: [{ a: 1 }, { b: [1, 1] }, 2],
  b: { c: new Map([['a', []]]) },
});
