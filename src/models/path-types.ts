import type { Keys } from './path.js';

type Member<T, K extends string> = K extends keyof T
  ? T[K]
  : K extends `${infer N extends number}`
    ? N extends keyof T
      ? T[N]
      : never
    : never;

type Step<T, K extends string> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? never
    : T extends ReadonlyMap<unknown, infer Value>
      ? K extends 'size'
        ? number
        : Value
      : [keyof T] extends [never]
        ? unknown
        : Member<T, K>;

type Walk<T, P extends string> = [T] extends [never]
  ? never
  : P extends ''
    ? T
    : P extends `.${infer Rest}`
      ? Walk<T, Rest>
      : P extends `["${infer K}"]${infer Rest}` | `['${infer K}']${infer Rest}`
        ? Walk<Step<T, K>, Rest>
        : P extends `[${infer K}]${infer Rest}`
          ? Walk<Step<T, K>, Rest>
          : Walk<Step<T, Name<P>>, P extends `${Name<P>}${infer Rest}` ? Rest : ''>;

type Name<P extends string> = P extends `${infer Head}.${string}`
  ? Name<Head>
  : P extends `${infer Head}[${string}`
    ? Head
    : P;

/** The type at path `P` of `T`; `unknown` if the path is not a literal. */
export type PathValue<T, P> = P extends string
  ? string extends P
    ? unknown
    : Walk<T, P>
  : unknown;

/** `P` itself if `T` has that path, and otherwise a type that reads as the error. */
export type Path<T, P extends string | Keys> = [PathValue<T, P>] extends [never]
  ? `no such path: ${P & string}`
  : P;
