import { hasFocus, setAttribute, setText } from '../../dom/dom.js';
import { create } from '../../element/markup.js';
import type { Choice, Choices } from '../../fields/choices.js';
import { equal } from '../../models/snapshot.js';
import { ChosenOptions, type ChosenOptionsHost } from './chosen-options.js';
import { Dropdown, type DropdownHost } from './dropdown.js';
import { Tags } from './tags.js';

type Field = ChosenOptionsHost & DropdownHost['element'] & { readonly: boolean; disabled: boolean };

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

const valuesOf = (choices: Choice[] | undefined) => choices?.map(({ value }) => value);

/** What typing, keys and clicks do to a combobox, and when it fires `input` and `change`. */
export class Interaction {
  readonly input = create('input', {
    id: 'control',
    part: 'control',
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-controls': 'listbox',
    'aria-expanded': 'false',
    spellcheck: 'false',
    autocapitalize: 'off',
  }) as HTMLInputElement;

  readonly dropdown: Dropdown;
  readonly tags: Tags;
  readonly #field: Field;
  readonly #chosen: ChosenOptions;
  /** The values that the field last read from the screen. */
  #read: unknown[] | undefined;

  constructor(field: Field, options: Choices, toggled: (open: boolean) => void) {
    const { input } = this;
    this.#field = field;
    this.tags = new Tags(field, (choice) => {
      input.focus();
      this.#commit(this.#chosen.without(choice), input.value);
    });
    this.dropdown = new Dropdown({
      element: field,
      options,
      query: () => this.#query,
      isChosen: (choice) => this.#chosen.has(choice),
      pick: this.#pick.bind(this),
      pointAt: setAttribute.bind(null, input, 'aria-activedescendant'),
      answered: this.refresh.bind(this),
      toggled(open) {
        input.ariaExpanded = String(open);
        toggled(open);
      },
    });
    this.#chosen = new ChosenOptions(field, [options, this.dropdown.results]);
    input.addEventListener('input', this.#onInput.bind(this));
    input.addEventListener('change', (event) => {
      event.stopPropagation();
      this.#acceptText();
    });
    input.addEventListener('blur', () => {
      this.dropdown.close();
      this.#acceptText();
    });
  }

  get locked(): boolean {
    const field = this.#field;
    return field.readonly || field.disabled || field.matches(':disabled');
  }

  /** The choices that the screen stands for, or `undefined` if its text names no option. */
  get onScreen(): Choice[] | undefined {
    const chosen = this.#chosen;
    return chosen.textIsValue ? chosen.withText(this.input.value) : chosen.list;
  }

  get #query(): string {
    const { value } = this.input;
    return value === this.#chosen.shownText ? '' : value;
  }

  noteRead(): void {
    this.#read = valuesOf(this.onScreen);
  }

  /** Shows the model's values. Text that only filters stays for as long as the user is there. */
  showValues(values: unknown[]): void {
    const keepsText = !this.#chosen.textIsValue && hasFocus(this.#field);
    this.#show(this.#chosen.choicesFor(values), keepsText ? this.#query : undefined);
  }

  /** The field's options or settings may have changed. */
  refresh(): void {
    const { dropdown, input } = this;
    if (this.locked) dropdown.close();
    const choices = this.#chosen.choicesFor(valuesOf(this.#chosen.list) ?? []);
    this.#show(choices, input.value === this.#chosen.shownText ? undefined : input.value);
    this.#reread();
  }

  open(): void {
    const { dropdown } = this;
    if (this.locked || !this.input.isConnected) return;
    const wasOpen = dropdown.isOpen;
    // A label outside the field reaches the input only as its `aria-label`.
    setAttribute(dropdown.listbox.element, 'aria-label', this.input.ariaLabel ?? undefined);
    dropdown.open(this.input.parentElement as Element);
    if (wasOpen || this.#query || this.#field.multiple) return;
    dropdown.listbox.activate(dropdown.listbox.choices.findIndex((each) => this.#chosen.has(each)));
  }

  /** A press anywhere in the box leaves the focus in the input, or brings it there. */
  readonly onPress = (event: Event): void => {
    if (event.target !== this.input) event.preventDefault();
  };

  readonly onClick = ({ target }: Event): void => {
    const { input, dropdown } = this;
    const { part } = target as Element;
    if (part.contains('remove') || this.locked) return;
    input.focus();
    if (dropdown.isOpen) {
      if (part.contains('toggle')) dropdown.close();
      return;
    }
    // Typing then replaces the label of the choice.
    if (!this.#query && input.selectionStart === input.selectionEnd) input.select();
    this.open();
  };

  readonly onKey = (event: KeyboardEvent): void => {
    // Safari ends a composition before its last keydown, which only the key code tells.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.isComposing || event.keyCode === 229 || this.locked) return;
    if (event.target === this.input && this.#takeKey(event)) event.preventDefault();
    else if (this.#field.multiple) this.tags.onKey(event, this.input);
  };

  /** Returns whether the key is used up. */
  #takeKey(event: KeyboardEvent): boolean {
    const { dropdown } = this;
    const { listbox, isOpen } = dropdown;
    const { key, altKey } = event;
    const steps = STEPS[key];
    if (steps && (isOpen || key.startsWith('Arrow'))) {
      if (altKey && steps < 0) dropdown.close();
      else this.open();
      if (!altKey && (isOpen || !listbox.active)) listbox.move(steps);
      return true;
    }
    if (key === 'Enter') return this.#enter();
    if (key === 'Escape' && isOpen) {
      // A dialog around the field stays open.
      event.stopPropagation();
      dropdown.close();
      if (!this.onScreen || !this.#chosen.textIsValue) this.#commit(this.#chosen.list);
      return true;
    }
    if (key === 'Tab' && listbox.active && !this.#field.multiple) this.#pick(listbox.active);
    else if (/^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) listbox.activate(-1);
    return false;
  }

  /** Enter submits the form only while the list is closed and there is no tag to add. */
  #enter(): boolean {
    const { dropdown } = this;
    const { multiple } = this.#field;
    const { isOpen, listbox, firstMatch } = dropdown;
    const query = this.#query.trim();
    if (listbox.active) {
      this.#pick(listbox.active);
    } else if (!query || this.#chosen.withText(this.input.value)) {
      if (!multiple || !query) dropdown.close();
      this.#acceptText();
    } else if (firstMatch) {
      if (!multiple) dropdown.close();
      this.#commit(this.#chosen.with(firstMatch));
    } else if (isOpen) {
      this.open();
    }
    return isOpen || (multiple && !!query);
  }

  #onInput(event: Event): void {
    event.stopPropagation();
    if (this.#chosen.textIsValue) this.#fire('input');
    if (hasFocus(this.#field)) this.dropdown.open(this.input.parentElement as Element);
    else this.dropdown.update();
    if (this.dropdown.listbox.active) this.dropdown.listbox.activate(-1);
  }

  #pick(choice: Choice): void {
    const chosen = this.#chosen;
    const { multiple } = this.#field;
    if (!multiple) this.dropdown.close();
    this.#commit(multiple && chosen.has(choice) ? chosen.without(choice) : chosen.with(choice));
  }

  /** Makes a choice of the text, if it names one. */
  #acceptText(): void {
    const choices = this.#chosen.withText(this.input.value);
    if (choices && this.input.value !== this.#chosen.shownText) this.#commit(choices);
  }

  /** Options have come or gone, so the same text may stand for something else. */
  #reread(): void {
    if (!this.#query || !this.#chosen.textIsValue) return;
    if (!equal(valuesOf(this.onScreen), this.#read)) this.#fire('input');
    if (!hasFocus(this.#field)) this.#acceptText();
  }

  #commit(choices: Choice[], text?: string): void {
    const before = this.#chosen.list;
    this.#show(choices, text);
    if (this.#field.multiple) this.dropdown.announceChange(before, choices);
    if (!equal(valuesOf(this.onScreen), this.#read)) this.#fire('input');
    // Chromium drops a composition without a word when its text is replaced.
    this.#fire('compositionend');
    if (!equal(valuesOf(choices), valuesOf(before))) this.#fire('change');
  }

  /** Shows these choices. The input gets the label of a single one, unless it is given `text`. */
  #show(choices: Choice[], text?: string): void {
    const { input } = this;
    const { multiple } = this.#field;
    const chosen = this.#chosen;
    chosen.choose(choices);
    // An input drops line breaks.
    chosen.shownText = multiple ? '' : (choices[0]?.label.replace(/[\r\n]+/g, ' ') ?? '');
    setText(input, text ?? chosen.shownText);
    this.tags.show(multiple ? choices : [], this.locked);
    this.dropdown.listbox.element.ariaMultiSelectable = String(multiple);
    this.dropdown.update();
  }

  /** These come from the box, since the input's own events are about its text. */
  #fire(type: string): void {
    this.input.parentElement?.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
