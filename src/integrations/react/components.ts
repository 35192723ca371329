import { CONTROLLED } from '../../controls/control.js';
import type { BoundEventMap } from '../../element/events.js';
import * as elements from '../../index.js';
import type { Props } from './children.js';
import * as fallbacks from './fallback.js';
import type { EventOf } from './props.js';
import { allowNovalidate, useFallback } from './server-rendering.js';
import { wrap, type Wrapper } from './wrap.js';

interface FieldProps<E> {
  /** Each edit, as React's own `onChange` is. */
  onInput: (event: EventOf<E>) => void;
  /** A committed edit, as in the DOM. */
  onChange: (event: EventOf<E>) => void;
}

interface FormProps {
  /** As a method, it also takes a handler of a `BoundSubmitEvent<YourData>`. */
  onBoundSubmit(event: BoundEventMap['bound-submit']): void;
  onBoundSave: (event: BoundEventMap['bound-save']) => void;
  onBoundError: (event: BoundEventMap['bound-error']) => void;
}

interface DraftProps {
  restore: 'auto' | 'ask';
  forms: string;
  saved: string;
  failed: string;
  transient: string;
  ignoreQuery: string;
  addRow: string;
  onBoundRestore: (event: BoundEventMap['bound-restore']) => void;
  onBoundError: (event: BoundEventMap['bound-error']) => void;
}

interface StatusBarProps {
  onBoundMessageChange: (event: BoundEventMap['bound-message-change']) => void;
}

type FieldWrapper<E> = Wrapper<E, FieldProps<E>>;

/** React resets a form after its action, and expects a controlled input to keep the state's value. */
function markControlled(props: Props, fallback: fallbacks.Fallback): Props {
  const value = fallback === fallbacks.toggle ? props.checked : props.value;
  return value === undefined ? props : { ...props, [CONTROLLED]: '' };
}

const field = <E extends HTMLElement>(
  tagName: string,
  elementClass: new () => E,
  fallback: fallbacks.Fallback,
): FieldWrapper<E> =>
  wrap<E, FieldProps<E>>(tagName, elementClass, { onInput: 'input', onChange: 'change' }, (props) =>
    useFallback(markControlled(props, fallback), fallback),
  );

/** Hydration takes an element with a text child as a whole, and accepts what it has put in itself. */
const fillsItself = (props: Props): Props => ({ ...props, children: props.children ?? '' });

export const BoundScope: Wrapper<elements.BoundScope> = wrap('bound-scope', elements.BoundScope);

export const BoundForm: Wrapper<elements.BoundForm, FormProps> = wrap(
  'bound-form',
  elements.BoundForm,
  { onBoundSubmit: 'bound-submit', onBoundSave: 'bound-save', onBoundError: 'bound-error' },
  allowNovalidate,
);

export const BoundDraft: Wrapper<elements.BoundDraft, DraftProps> = wrap(
  'bound-draft',
  elements.BoundDraft,
  { onBoundRestore: 'bound-restore', onBoundError: 'bound-error' },
  undefined,
  // It is no Lit element, and must know whose draft to restore as soon as it is on the page.
  new Map([
    ['for', {}],
    ['name', {}],
    ['user', { type: String }],
    ['restore', {}],
    ['forms', {}],
    ['saved', {}],
    ['failed', {}],
    ['transient', {}],
    ['ignoreQuery', { attribute: 'ignore-query' }],
    ['addRow', { attribute: 'add-row' }],
    ['maxAge', { type: Number, attribute: 'max-age' }],
  ]),
);

export const BoundList: Wrapper<elements.BoundList> = wrap('bound-list', elements.BoundList);

export const BoundShow: Wrapper<elements.BoundShow> = wrap('bound-show', elements.BoundShow);

export const BoundSteps: Wrapper<elements.BoundSteps> = wrap('bound-steps', elements.BoundSteps);

export const BoundErrors: Wrapper<elements.BoundErrors> = wrap(
  'bound-errors',
  elements.BoundErrors,
);

export const BoundLabel: Wrapper<elements.BoundLabel> = wrap(
  'bound-label',
  elements.BoundLabel,
  {},
  fillsItself,
);

export const BoundStatusBar: Wrapper<elements.BoundStatusBar, StatusBarProps> = wrap(
  'bound-status-bar',
  elements.BoundStatusBar,
  { onBoundMessageChange: 'bound-message-change' },
);

export const BoundInspector: Wrapper<elements.BoundInspector> = wrap(
  'bound-inspector',
  elements.BoundInspector,
);

export const BoundSchemaFields: Wrapper<elements.BoundSchemaFields> = wrap(
  'bound-schema-fields',
  elements.BoundSchemaFields,
  {},
  fillsItself,
);

export const BoundTextField: FieldWrapper<elements.BoundTextField> = field(
  'bound-text-field',
  elements.BoundTextField,
  fallbacks.text,
);

export const BoundTextarea: FieldWrapper<elements.BoundTextarea> = field(
  'bound-textarea',
  elements.BoundTextarea,
  fallbacks.textarea,
);

export const BoundNumberField: FieldWrapper<elements.BoundNumberField> = field(
  'bound-number-field',
  elements.BoundNumberField,
  fallbacks.number,
);

export const BoundDateField: FieldWrapper<elements.BoundDateField> = field(
  'bound-date-field',
  elements.BoundDateField,
  fallbacks.date,
);

export const BoundCheckbox: FieldWrapper<elements.BoundCheckbox> = field(
  'bound-checkbox',
  elements.BoundCheckbox,
  fallbacks.toggle,
);

export const BoundSwitch: FieldWrapper<elements.BoundSwitch> = field(
  'bound-switch',
  elements.BoundSwitch,
  fallbacks.toggle,
);

export const BoundSelect: FieldWrapper<elements.BoundSelect> = field(
  'bound-select',
  elements.BoundSelect,
  fallbacks.select,
);

export const BoundCombobox: FieldWrapper<elements.BoundCombobox> = field(
  'bound-combobox',
  elements.BoundCombobox,
  fallbacks.combobox,
);

export const BoundRadioGroup: FieldWrapper<elements.BoundRadioGroup> = field(
  'bound-radio-group',
  elements.BoundRadioGroup,
  fallbacks.group('radio'),
);

export const BoundCheckboxGroup: FieldWrapper<elements.BoundCheckboxGroup> = field(
  'bound-checkbox-group',
  elements.BoundCheckboxGroup,
  fallbacks.group('checkbox'),
);

export const BoundSlider: FieldWrapper<elements.BoundSlider> = field(
  'bound-slider',
  elements.BoundSlider,
  fallbacks.slider,
);

export const BoundFileField: FieldWrapper<elements.BoundFileField> = field(
  'bound-file-field',
  elements.BoundFileField,
  fallbacks.file,
);
