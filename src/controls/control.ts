import type { Secrecy } from '../dom/secrets.js';

/** Marks our own fields and their classes, which bind themselves. */
export const FIELD = Symbol();

/** The attribute of a field whose value a framework holds in its state. A reset leaves that value. */
export const CONTROLLED = 'data-bound-controlled';

/** What a field's `readValue` returns for text that is no value. Its message shows as the error. */
export class ParseFailure {
  constructor(readonly message: string) {}
}

export interface ValidationResult {
  /** The screen holds something that the model does not. */
  problem: string;
  /** From a validator, the schema or the server. */
  custom: string;
  /** The error to show now, if any. */
  shown: string;
}

/** What a control is to the user. A field of someone's own making may be none of the usual kinds. */
export type ControlKind = 'checkbox' | 'radio' | 'select' | 'input' | 'custom';

/** Has the last word on what a field's value is and whether it is valid, as a JSON Schema does. */
export interface ValueRules {
  /** The value that the field's own reading stands for, or a `ParseFailure`. */
  read(reading: unknown): unknown;
  /** What the field is given to show for the model's value. */
  show(value: unknown): unknown;
  /** Calls `commit` with what the model gets. Whatever else it writes is part of the same edit. */
  write(value: unknown, commit: (value: unknown) => void): void;
  /** Takes the place of the native constraints. Observable. */
  error(): string;
  /** Takes the place of the field's name in form data. */
  formName?(): string;
  /** What a native submit sends for `value`, if the field's own text would not say all of it. */
  formText?(value: unknown): string | undefined;
}

/** One of our fields, or a group of other controls, as its binding and its validation see it. */
export interface Control {
  readonly element: HTMLElement;
  /** Holds typed text, which stays on screen when the model refuses or rewrites it. */
  readonly typed: boolean;
  readonly kind: ControlKind;
  /** Its value may be an object, whose parts other controls edit. */
  readonly holdsObjects?: boolean;
  readonly secrecy: Secrecy | undefined;
  /** The type to which a stored `"12"` or `"true"` converts. */
  readonly type?: string;
  /** The page sets this value, not the user: it is never reset or undone. */
  readonly passive?: boolean;
  /** It is never written either: the model follows it. */
  readonly pageOwned?: boolean;
  /** A control that has these gives its model no default. */
  readonly rules?: ValueRules;
  /** Takes no part in validation. */
  readonly barred: boolean;
  /** The value on screen, or a `ParseFailure`. */
  read(): unknown;
  /** A list less the items that it stands for only in a hidden `<bound-show>`. */
  omitHidden(value: unknown): unknown;
  initial(): unknown;
  /** Returns false if the value is of no type that the control can show. */
  show(value: unknown): boolean;
  /** Its form was reset, and it shows the value that it returns to. */
  reset?(): void;
  /** The user has changed what is on screen, or `show` has run. */
  screenChanged?(): void;
  /** Returns the message for a broken native constraint, if any. */
  checkConstraints(): string;
  showValidity(result: ValidationResult): void;
  focus(): void;
}
