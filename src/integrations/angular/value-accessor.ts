/* eslint-disable @typescript-eslint/no-empty-object-type -- Angular reads `{}` as no inputs. */
import * as core from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import type { BoundField } from '../../fields/bound-field.js';

/** Angular's types leave out the members that only its linker reads. */
type Declaration<Declare extends (declaration: never) => unknown> = Parameters<Declare>[0];

/** On a server, or until the elements are registered, a field has none of its own members. */
type Host = HTMLElement & Partial<BoundField> & { checked?: unknown };

/**
 * Lets `ngModel`, `formControl` and `formControlName` drive any of the fields, with values of
 * the field's own type. Text that cannot be parsed makes the control invalid, with `badInput`.
 */
export class BoundValueAccessor implements ControlValueAccessor, Validator {
  // These two are Angular's stable format for libraries, which an application's build links and JIT
  // mode compiles. Its tools read them as text, so every value and type is written out in place.
  static ɵfac = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: BoundValueAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as Declaration<typeof core.ɵɵngDeclareFactory>) as core.ɵɵFactoryDeclaration<
    BoundValueAccessor,
    never
  >;

  static ɵdir: core.ɵɵDirectiveDeclaration<
    BoundValueAccessor,
    'bound-text-field,bound-textarea,bound-number-field,bound-date-field,bound-checkbox,bound-switch,bound-select,bound-combobox,bound-radio-group,bound-checkbox-group,bound-slider,bound-file-field',
    never,
    {},
    {},
    never,
    never,
    true
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: BoundValueAccessor,
    isStandalone: true,
    selector:
      'bound-text-field,bound-textarea,bound-number-field,bound-date-field,bound-checkbox,bound-switch,bound-select,bound-combobox,bound-radio-group,bound-checkbox-group,bound-slider,bound-file-field',
    host: { listeners: { input: 'edited()', focusout: 'left()' } },
    providers: [
      {
        provide: NG_VALUE_ACCESSOR,
        useExisting: core.forwardRef(() => BoundValueAccessor),
        multi: true,
      },
      {
        provide: NG_VALIDATORS,
        useExisting: core.forwardRef(() => BoundValueAccessor),
        multi: true,
      },
    ],
  } as Declaration<typeof core.ɵɵngDeclareDirective>);

  readonly #field = core.inject<core.ElementRef<Host>>(core.ElementRef).nativeElement;
  readonly #property = /^bound-(checkbox|switch)$/i.test(this.#field.tagName) ? 'checked' : 'value';
  #onChange: ((value: unknown) => void) | undefined;
  #onTouched: (() => void) | undefined;

  writeValue(value: unknown): void {
    const field = this.#field;
    // A field takes its last good value for an echo, and would keep the bad text on screen.
    if (field.validity?.badInput) field.formResetCallback?.();
    field[this.#property] = value;
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.#onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.#onTouched = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.#field.disabled = disabled;
  }

  validate(): ValidationErrors | null {
    const field = this.#field;
    return field.validity?.badInput ? { badInput: field.validationMessage } : null;
  }

  protected edited(): void {
    this.#onChange?.(this.#field[this.#property]);
  }

  protected left(): void {
    this.#onTouched?.();
  }
}
