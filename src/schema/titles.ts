import type { Shape } from './shape.js';

/** A word such as "iPhone" keeps its spelling. */
export const capitalize = (text: string): string =>
  text.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase());

/** From `firstName` or `first_name` to "First name". */
export function humanize(key: string): string {
  const words = key
    .replace(/([a-z\d])([A-Z])([A-Z]?)/g, (_, end: string, start: string, next: string) =>
      next ? `${end} ${start}${next}` : `${end} ${start.toLowerCase()}`,
    )
    .replace(/[_-]+/g, ' ');
  return capitalize(words.trim()) || key;
}

/** A title that only repeats the name of its definition, as Pydantic's do, names a type and no field. */
export function titleOf({ parts }: Shape): string | undefined {
  const title = parts.findLast((part) => part.title && part.title !== part.name)?.title;
  return title && (/^[a-z]+[A-Z_]\w*$/.test(title) && title.length > 6 ? humanize(title) : title);
}
