// The grammar of `data-bound-attr` and `data-bound-on`. It needs no DOM, so that `bound-check` reads
// them as the page does. Results are plain data. Each `at`, an error's too, is an offset in the
// attribute's value.
import { errorAt, parsePath, type Keys } from '../../models/path.js';
import { messageOf } from '../../models/report.js';

export interface Part {
  text: string;
  at: number;
}

export interface PathPart extends Part {
  keys: Keys;
}

/** A quoted text or a number. */
export interface Literal extends Part {
  value: string | number;
}

export interface AttrClause {
  name: Part;
  /** How often the value is turned round: once for each `!`, or once for `is not`. */
  negations: number;
  path: PathPart;
  /** What `is` compares the path with. */
  other?: PathPart | Literal;
}

export interface OnClause {
  event: Part;
  type: string;
  /** Lower-case names of the key and its modifiers. */
  keyNames: string[];
  method: PathPart;
  argument?: Literal;
}

const CLAUSES = /(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^;])+/g;
/** A space in quotes or in a path's brackets does not end a word. */
const WORDS = /(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[\s*|\s*]|\S)+/gs;
const LITERAL = /^(?:-?\d+(?:\.\d+)?|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')$/s;
const ATTR_CLAUSE = /^(class\.\S+|[a-z][\w:-]*)\s*:\s*(!*)\s*(\S.*)$/dis;
/** An event's type may have colons in it, as htmx's do. */
const ON_CLAUSE = /^([^\s["']+)\s*:\s*((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^"'(=])+)(.*)$/ds;

export const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;
const KEY_ALIASES = new Map([
  ['space', ' '],
  ['esc', 'escape'],
  ...['up', 'down', 'left', 'right'].map((way) => [way, `arrow${way}`] as const),
]);
/** A character, or one of the named keys of an ordinary keyboard. */
const KEY_NAME =
  /^(.|enter|escape|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|f\d\d?|control|contextmenu|\w+lock|pause|printscreen|clear|(media|audio|browser)\w+)$/u;

const trimmed = (text: string, at: number): Part => ({
  text: text.trim(),
  at: at + text.length - text.trimStart().length,
});

const split = ({ text, at }: Part, pattern: RegExp): Part[] =>
  Array.from(text.matchAll(pattern), (match) => trimmed(match[0], at + match.index));

function groupsOf({ text, at }: Part, pattern: RegExp): Part[] {
  const ranges = pattern.exec(text)?.indices?.slice(1) as [number, number][] | undefined;
  return ranges?.map(([start, end]) => trimmed(text.slice(start, end), at + start)) ?? [];
}

function pathOf(part: Part): PathPart {
  try {
    return { ...part, keys: parsePath(part.text) };
  } catch (error) {
    throw errorAt(part.at + ((error as Partial<Part>).at ?? 0), messageOf(error));
  }
}

function literalOf(part: Part): Literal | undefined {
  const [text, double, single] = LITERAL.exec(part.text) ?? [];
  if (!text) return undefined;
  return { ...part, value: (double ?? single)?.replace(/\\(.)/gs, '$1') ?? Number(text) };
}

/** The parts of an attribute's value, between semicolons that are not in quotes. */
export const clausesOf = (text: string): Part[] =>
  split({ text, at: 0 }, CLAUSES).filter((clause) => clause.text);

/** Reads `name: path`, `name: !path`, `name: path is other` or `name: path is not other`. */
export function parseAttrClause(clause: Part): AttrClause {
  const [name, bangs, value] = groupsOf(clause, ATTR_CLAUSE);
  if (!name || !bangs || !value) throw errorAt(clause.at, 'Write "name: path".');
  const [left = value, is, ...rest] = split(value, WORDS);
  if (is?.text !== 'is') return { name, negations: bangs.text.length, path: pathOf(value) };
  const negations = rest[0]?.text === 'not' ? 1 : 0;
  const [right, extra] = rest.slice(negations);
  if (bangs.text || !right || extra) {
    throw errorAt(
      (extra ?? is).at,
      `Compare as in "a is b" or "a is not 'text'", or bind a getter.`,
    );
  }
  const [path, other] = literalOf(left) ? [right, left] : [left, right];
  return { name, negations, path: pathOf(path), other: literalOf(other) ?? pathOf(other) };
}

/** Reads `event: method` or `event: method(literal)`. `isNative` knows the types of an element's own events. */
export function parseOnClause(clause: Part, isNative: (type: string) => boolean): OnClause {
  const [event, path, call] = groupsOf(clause, ON_CLAUSE);
  if (!event || !path?.text || !call)
    throw errorAt(clause.at, 'Write "event: method", as in "click: save".');
  const [inside] = groupsOf(call, /^\((.*)\)$/ds);
  const argument = inside && literalOf(inside);
  if (call.text && !argument) {
    throw errorAt(
      call.at,
      "Name a method. It gets (item, event), or a quoted text or number, as in sortBy('qty').",
    );
  }
  const method = pathOf(path);
  const [type = '', ...names] = event.text.split('.');
  // Other dots belong to the type, as in Bootstrap's "shown.bs.modal".
  if (!isNative(type)) return { event, type: event.text, keyNames: [], method, argument };
  const keyNames = names
    .map((name) => name.toLowerCase().replace(/(?<=\w)-/g, ''))
    .map((name) => KEY_ALIASES.get(name) ?? name);
  const others = keyNames.filter((name) => !MODIFIERS.some((each) => each === name));
  if (others.length > (type.startsWith('key') ? 1 : 0) || others.includes(''))
    throw errorAt(
      event.at,
      'Only a key event takes a name, that of one key, as in "keydown.enter".',
    );
  const unknown = others.find((name) => !KEY_NAME.test(name));
  if (unknown)
    throw errorAt(event.at, `No key is named "${unknown}". Use its \`key\`, such as "enter".`);
  return { event, type, keyNames, method, argument };
}
