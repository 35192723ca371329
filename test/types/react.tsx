import type * as elements from 'bound-elements';
import {
  BoundCheckbox,
  BoundCheckboxGroup,
  BoundFileField,
  BoundCombobox,
  BoundDraft,
  BoundErrors,
  BoundForm,
  BoundLabel,
  BoundList,
  BoundNumberField,
  BoundStatusBar,
  BoundSteps,
  BoundTextField,
  useModel,
} from 'bound-elements/react';
import { createRef } from 'react';
import { typeOf } from './expect.js';

const user = { name: 'Ada', pets: ['Rex'] };
typeOf(useModel(user)).is<typeof user>(true);
typeOf(useModel(() => user)).is<typeof user>(true);
typeOf(useModel(user, ({ pets }) => pets.length)).is<number>(true);
typeOf(
  useModel(
    () => user,
    ({ name }) => name,
  ),
).is<string>(true);

const field = createRef<elements.BoundTextField>();

export const wrappers = [
  <BoundTextField
    ref={field}
    name="a"
    form="b"
    className="c"
    inputMode="email"
    validator={() => 'No'}
  />,
  <BoundNumberField
    value={null}
    onInput={({ target }) => typeOf(target.value).is<number | null>(true)}
  />,
  <BoundCheckbox checked onChange={({ target }) => typeOf(target.checked).is<boolean>(true)} />,
  <BoundForm
    store={new Map()}
    clearOnSubmit
    onBoundError={({ detail }) => typeOf(detail.error).is<Error>(true)}
  >
    <form />
  </BoundForm>,
  <BoundForm saveDelay={500} onBoundSubmit={({ detail }) => detail.waitUntil(fetch('/a'))}>
    <BoundErrors />
    <BoundSteps step={1} />
  </BoundForm>,
  <BoundForm
    onBoundSubmit={(event: elements.BoundSubmitEvent<typeof user>) => event.detail.data.name}
  />,
  <BoundTextField type="password" reveal counter list="a" />,
  <BoundCombobox allowCustom multiple search={async (text) => [text.trim()]} />,
  <BoundFileField accept="image/*" maxSize={2e6} value={null} />,
  <BoundCheckboxGroup optionsPath="days" value={['Mon']} />,
  <BoundDraft
    user={42}
    maxAge={7}
    restore="ask"
    onBoundRestore={({ detail }) => typeOf(detail.names).is<string[]>(true)}
  />,
  <bound-draft user="42" max-age="7" restore="ask" />,
  // @ts-expect-error It is `auto` or `ask`.
  <BoundDraft restore="never" />,
  <BoundStatusBar
    for="a"
    onBoundMessageChange={({ detail }) => typeOf(detail.message).is<string>(true)}
  />,
  <BoundList key="react" itemKey="id" newItem={{ id: 1 }} />,
  <BoundLabel model={user} path="name" format={(name: string) => name.trim()} />,
  // @ts-expect-error A number field holds a number.
  <BoundNumberField value="1" />,
  // @ts-expect-error It is read-only.
  <BoundForm dirty />,
  // @ts-expect-error A method is no prop.
  <BoundForm reset={() => undefined} />,
  // @ts-expect-error The ref is for another element.
  <BoundCheckbox ref={field} />,
];

export const tags = [
  <bound-text-field ref={field} key="a" class="b" disabled={false} minlength={2} maxlength="9" />,
  <bound-form
    model={user}
    onbound-submit={({ detail }) => typeOf(detail.data).is<unknown>(true)}
  />,
  <bound-form save-delay="500" />,
  <bound-combobox options-path="towns" allow-custom />,
  <bound-file-field max-size="2000" multiple />,
  <bound-checkbox-group options-path="days" />,
  <bound-text-field reveal counter />,
  // @ts-expect-error It is no number.
  <bound-form save-delay="soon" />,
  <bound-list item-key="id">
    <template />
  </bound-list>,
  // @ts-expect-error There is no such attribute.
  <bound-label pth="name" />,
  // @ts-expect-error There is no such way to save.
  <bound-form save="never" />,
  // @ts-expect-error It is no number.
  <bound-slider min="low" />,
  // @ts-expect-error There is no such element.
  <bound-nothing />,
];
