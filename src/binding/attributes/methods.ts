// Which functions `data-bound-on` may call. Markup can come from anyone, so only the page's own.
import { readKey } from '../../models/access.js';
import { isMap, isObject, isRecord, isSet, prototypeOf, type Fields } from '../../models/kinds.js';
import { toRaw } from '../../models/observed.js';
import type { Keys } from '../../models/path.js';
import { UNBOUND, type Scope } from '../scope.js';
import { countJumps, startOf } from '../scope-path.js';

type Method = (...parameters: unknown[]) => unknown;

/** By its shape, since it may be of another window. */
const isNodeOrWindow = (value: unknown) =>
  isObject(value) && !isRecord(value) && ('nodeType' in value || 'document' in value);

/** A bound function reads as native code too. */
const isBuiltIn = (method: Method) =>
  /\[native code]\s*}\s*$/.test(Function.prototype.toString.call(method)) &&
  !method.name.startsWith('bound ');

/** The function that an array or a collection has for `name`, where its observable has one of ours. */
function unobserved(holder: object, name: string): unknown {
  const raw = toRaw(holder) as Fields;
  return (
    ((isMap(raw) || isSet(raw)) && Reflect.get(prototypeOf(raw) ?? {}, name, raw)) || raw[name]
  );
}

/** The method at `keys`, bound to its holder, or nothing while there is no model. Throws if there is none to call. */
export function methodAt(scope: Scope, keys: Keys): Method | undefined {
  const jumps = countJumps(keys);
  const start = startOf(scope, keys);
  if (!start) throw new TypeError('it has nothing around it to start from.');
  let holder = start.value;
  if (holder === UNBOUND) return undefined;
  for (const key of keys.slice(jumps, -1))
    if (!isNodeOrWindow(holder)) holder = readKey(holder, key);
  if (isNodeOrWindow(holder))
    throw new TypeError(
      'it leads to a DOM node or a window. Call that from a method of the model.',
    );
  const name = String(keys.at(-1));
  const method = isObject(holder) && jumps < keys.length ? (holder as Fields)[name] : undefined;
  if (typeof method !== 'function') {
    const hint = scope.parent && !jumps ? `, or write $root.${name} for the outermost model's` : '';
    throw new TypeError(`the model has no such method. Check its name${hint}.`);
  }
  if (isBuiltIn(unobserved(holder as object, name) as Method))
    throw new TypeError('it is a built-in method. Call that from a method of the model.');
  return (method as Method).bind(holder);
}
