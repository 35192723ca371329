// Which of the files that a user brings a field takes.
import { logOnce } from '../../dom/log.js';
import { translate } from '../../locale/file-messages.js';
import { languageOf } from '../../locale/language.js';

interface Field extends Element {
  readonly accept: string | undefined;
  readonly maxSize: number | undefined;
  readonly multiple: boolean;
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** A number of bytes in the field's language, such as "1.2 MB". */
export function sizeText(field: Element, bytes: number): string {
  const power = UNITS.findLastIndex((_, at) => !at || bytes >= 1000 ** at);
  return (bytes / 1000 ** power).toLocaleString(languageOf(field), {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1,
  });
}

/** The extensions and media types in `accept`. Browsers ignore anything else there, and so do we. */
export function acceptedTypes(field: Field): string[] {
  return (field.accept?.toLowerCase().match(/[^\s,]+/g) ?? []).filter((type) => {
    const isType = /^\.\w|^[\w*]+\/[\w*]/.test(type);
    if (!isType) logOnce(field, `Cannot accept "${type}". Write it as ".png" or "image/*".`);
    return isType;
  });
}

export function sizeLimit(field: Field): number {
  const limit = field.maxSize ?? Infinity;
  if (limit >= 0) return limit;
  logOnce(field, 'Its max-size must be a number of bytes, such as 2000000.');
  return Infinity;
}

function isOfType({ name, type }: File, wanted: string): boolean {
  if (wanted.startsWith('.')) return name.toLowerCase().endsWith(wanted);
  if (wanted.endsWith('/*')) return wanted === '*/*' || type.startsWith(wanted.slice(0, -1));
  return type.split(';')[0] === wanted;
}

const identityOf = ({ name, size, lastModified }: File) => `${size} ${lastModified} ${name}`;

/** The files that the field holds after the user has brought these, and why it refuses the others. */
export function admit(
  field: Field,
  held: File[],
  brought: File[],
  folders: string[],
): { files: File[]; refusals: string[] } {
  const [types, limit] = [acceptedTypes(field), sizeLimit(field)];
  const files = new Map((field.multiple ? held : []).map((file) => [identityOf(file), file]));
  const refusalOf = (file: File) => {
    const { name } = file;
    if (folders.includes(name)) return translate(field, 'fileIsFolder', name);
    if (types.length && !types.some((type) => isOfType(file, type)))
      return translate(field, 'fileWrongType', name, types.join(', '));
    if (file.size > limit) return translate(field, 'fileTooLarge', name, sizeText(field, limit));
    return !field.multiple && files.size ? translate(field, 'fileTooMany', name) : '';
  };
  const refusals = [];
  for (const file of brought) {
    const refusal = refusalOf(file);
    if (refusal) refusals.push(refusal);
    else if (!files.has(identityOf(file))) files.set(identityOf(file), file);
  }
  return { files: files.size ? [...files.values()] : held, refusals };
}
