// dist/bound-forms.js: the core, with forms, stores and the usual fields.
export * from '../stores/index.js';
export { ParseFailure } from '../controls/control.js';
export { BoundField } from '../fields/bound-field.js';
export { css } from '@lit/reactive-element/css-tag.js';
export { html } from 'lit/html.js';

// Scopes are defined first, so that each element upgrades with its model in place.
export * from '../components/scope/index.js';
export * from '../components/form/index.js';
export { BoundList } from '../components/list/index.js';
export * from './core.js';
export * from '../components/steps/index.js';
export * from '../components/errors/index.js';
export * from '../components/text-field/index.js';
export * from '../components/textarea/index.js';
export * from '../components/number-field/index.js';
export * from '../components/date-field/index.js';
export * from '../components/checkbox/index.js';
export * from '../components/switch/index.js';
export * from '../components/select/index.js';
export * from '../components/radio-group/index.js';
export * from '../components/checkbox-group/index.js';
export * from '../components/slider/index.js';
export * from '../components/file-field/index.js';
