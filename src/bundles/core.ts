// dist/bound-core.js: binding, with no forms.
import { defineList } from '../components/list/define-list.js';

export * from '../models/index.js';
export { BindingController } from '../binding/binding-controller.js';
export { defineMessages, type Messages } from '../locale/define-messages.js';

export * from '../components/scope/index.js';
export { BoundList } from '../components/list/list.js';
export * from '../components/show/index.js';
export * from '../components/label/index.js';
export * from '../components/status-bar/index.js';

// The list's own entry would bring what it does in a form.
defineList();
