import type * as bound from 'bound-elements';
import { typeOf } from './expect.js';

typeOf(document.createElement('bound-scope')).is<bound.BoundScope>(true);
typeOf(document.createElement('bound-form')).is<bound.BoundForm>(true);
typeOf(document.createElement('bound-draft')).is<bound.BoundDraft>(true);
typeOf(document.createElement('bound-list')).is<bound.BoundList>(true);
typeOf(document.createElement('bound-show')).is<bound.BoundShow>(true);
typeOf(document.createElement('bound-label')).is<bound.BoundLabel>(true);
typeOf(document.createElement('bound-status-bar')).is<bound.BoundStatusBar>(true);
typeOf(document.createElement('bound-inspector')).is<bound.BoundInspector>(true);
typeOf(document.createElement('bound-schema-fields')).is<bound.BoundSchemaFields>(true);
typeOf(document.createElement('bound-text-field')).is<bound.BoundTextField>(true);
typeOf(document.createElement('bound-textarea')).is<bound.BoundTextarea>(true);
typeOf(document.createElement('bound-number-field')).is<bound.BoundNumberField>(true);
typeOf(document.createElement('bound-date-field')).is<bound.BoundDateField>(true);
typeOf(document.createElement('bound-checkbox')).is<bound.BoundCheckbox>(true);
typeOf(document.createElement('bound-switch')).is<bound.BoundSwitch>(true);
typeOf(document.createElement('bound-select')).is<bound.BoundSelect>(true);
typeOf(document.createElement('bound-radio-group')).is<bound.BoundRadioGroup>(true);
typeOf(document.createElement('bound-file-field')).is<bound.BoundFileField>(true);
typeOf(document.createElement('bound-slider')).is<bound.BoundSlider>(true);

typeOf(document.querySelector('bound-text-field')?.value).is<string | undefined>(true);
typeOf(document.createElement('bound-number-field').value).is<number | null>(true);
typeOf(document.createElement('bound-switch').checked).is<boolean>(true);

const label = document.createElement('bound-label');
label.bind({ pet: { name: 'Rex' } }, 'pet.name');
// @ts-expect-error The model has no such path.
label.bind({ pet: { name: 'Rex' } }, 'pet.age');
