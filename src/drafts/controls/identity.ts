// How a control is recognised on a later visit, when the server may have changed the form.
import { hash } from '../hash.js';
import type { DraftControl } from './control.js';

export interface Identity {
  /** Finds the control again. */
  key: string;
  /** Must be the same too, or the key may stand for another record by now. */
  context: string | undefined;
  /** What an earlier release made of that, which its drafts hold. */
  formerContext: string | undefined;
  /** What stays the same when the page renumbers its rows. */
  shape: string;
}

/**
 * A number that is a step of its own, as in `a[0][b]`, `a-0-b`, `a.0.b`, `a_0__b` and ASP.NET's
 * `a$ctl02$b`. Its `ctl00$ctl00$` stands for master pages, and for no row.
 */
const ROW_NUMBER = /(?<=^|[^a-z\d]|(?<!^ctl00)\$ctl)\d+(?=[^a-z\d]+[a-z])/gi;

/** The rest of a name after its row's number: a hidden id, or a weaker sign such as `ItemId`. */
const OWN_ID = /^[\W_]*(id|pk|uuid|guid|key)\W*$/i;
const SOME_ID = /^[\W_]*\w*(_id|Id|ID)\W*$/;

/** The key of a control that has no like. */
export const keyOf = (...parts: unknown[]): string => JSON.stringify(parts);

/** The start of a name up to each of its row numbers. */
const rowsOf = (name: string) =>
  [...name.matchAll(ROW_NUMBER)].map((match) => name.slice(0, match.index + match[0].length));

/** A key with the number of its innermost row left out, which is the same in each row of a list. */
export function inAnyRow({ key, name }: { key: string; name: string }): string {
  const row = rowsOf(name).at(-1) ?? name.replace(/\D+$/, '');
  return key.replace(row, () => row.replace(/\d+$/, '*'));
}

function add<T>(groups: Map<string, T[]>, key: string, item: T): number {
  const group = groups.get(key) ?? [];
  groups.set(key, group);
  return group.push(item) - 1;
}

/** Some forms say a control's row last, as in `id[0]` beside `qty[0]`, or not at all, as in `qty[]`. */
const lastNumber = (name: string) => `[${/\d+(?=\]?$)/.exec(name)?.[0] ?? ''}]`;

/** A hidden input has no default value, and the page's scripts may write to it as the user works. */
const firstValues = new WeakMap<HTMLInputElement, string>();

/** The hidden ids of each numbered row, of each `lastNumber`, and under `''` of the whole form. */
function hiddenIds(hidden: HTMLInputElement[]): Map<string, string[]> {
  const own = new Map<string, string[]>();
  const some = new Map<string, string[]>();
  for (const { name, value } of hidden) {
    const row = rowsOf(name).at(-1) ?? '';
    const rest = name.slice(row.length);
    if (!value) continue;
    if (row ? OWN_ID.test(rest) : /^(id|pk)$/i.test(name)) add(own, row, value);
    else if (row && SOME_ID.test(rest)) add(some, row, value);
    else if (!row && /id[\W\d_]*$/i.test(name)) add(some, lastNumber(name), value);
  }
  return new Map([...some, ...own]);
}

/**
 * `firstValue` gives a control's value before any edit. A form that `isOneOfMany` is known only by its
 * place among its like, so all its hidden ids must say which record it is for.
 */
export function identify(
  controls: DraftControl[],
  hidden: HTMLInputElement[],
  firstValue: (control: DraftControl) => string,
  isOneOfMany: boolean,
): Identity[] {
  const ids = hiddenIds(hidden);
  // An id beside `qty[]` comes once for each row. A lone one may be a token, such as `form_build_id`.
  const named = new Map<string, Element[]>();
  for (const input of hidden) add(named, input.name, input);
  const listedIds = hiddenIds(
    hidden.filter(({ name }) => name.endsWith('[]') || named.get(name)?.[1]),
  ).get('[]');
  const likes = new Map<string, DraftControl[]>();
  const rows = new Map<string, DraftControl[]>();
  const hiddenText = new Map<string, string[]>();
  for (const input of hidden) {
    const value = firstValues.get(input) ?? input.value;
    firstValues.set(input, value);
    if (value) add(hiddenText, rowsOf(input.name).at(-1) ?? '', value);
  }
  const places = controls.map((control) => {
    let { name } = control;
    let anonymous: string | undefined;
    const owners: unknown[] = [];
    // From the innermost row out, so that the start of the name is still as it was.
    for (const row of control.elements.length ? rowsOf(name).reverse() : []) {
      const id = ids.get(row);
      if (id) name = row.replace(/\d+$/, '*') + name.slice(row.length);
      if (id) owners.push(id);
      else if (!owners.length) add(rows, (anonymous = row), control);
    }
    const kin = keyOf(name, control.variant, ...owners);
    const shape = JSON.stringify([name.replace(/\d+/g, '*'), control.variant, owners]);
    return { kin, shape, anonymous, last: lastNumber(name), index: add(likes, kin, control) };
  });

  const sums = [0, 1].map(() => new Map<unknown, string>());
  return places.map(({ kin, shape, anonymous, last, index }) => {
    const like = likes.get(kin) ?? [];
    const row = rows.get(anonymous ?? '');
    const [context, formerContext] = sums.map((known, isFormer) => {
      const once = (group: DraftControl[], describe: () => unknown) =>
        known.get(group) ?? known.set(group, hash(describe())).get(group);
      const parts = [
        ids.get(''),
        like.length > 1 &&
          once(like, () => [like.map(firstValue), isFormer ? ids.get('[]') : listedIds]),
        last !== '[]' && ids.get(last),
        // A row with no id is known by the text that the server gave it, in sight or not.
        anonymous && hiddenText.get(anonymous),
        row && once(row, () => row.map(firstValue).filter((value) => /^"[^"]/.test(value))),
        isOneOfMany && !isFormer && ids.get('[]'),
      ].filter(Boolean);
      return parts.length ? hash(parts) : undefined;
    });
    return { key: index ? kin + String(index) : kin, context, formerContext, shape };
  });
}
