import { mount, unique } from '../support/dom.js';

/**
 * Stands for a server that renders one form again and again. Each `visit(controls)` takes the last
 * form off the page, and shows a new one under the same draft name.
 */
export function formSite(defaults = '') {
  const name = unique();
  let last;
  async function visit(controls, attributes = '') {
    last?.box.remove();
    const form = /<form/.test(controls) ? controls : `<form>${controls}</form>`;
    last = await mount(
      `<bound-draft name="${name}" ${attributes} ${defaults}>${form}</bound-draft>`,
    );
    const { first: draft, $ } = last;
    last.box.addEventListener('submit', (event) => event.preventDefault());
    await draft.ready;
    return { ...last, draft, form: $('form'), field: (field) => $(`[name="${field}"]`) };
  }
  const stored = () =>
    Object.entries(localStorage)
      .filter(([key]) => key.includes(`"${name}"`))
      .map(([, text]) => text)
      .join();
  return { visit, stored, name, leave: () => last.box.remove() };
}

/** What the form would send. */
export const sent = (form) => decodeURIComponent(String(new URLSearchParams(new FormData(form))));

export const pendingOf = (draft) =>
  draft.pending.map(({ name, value, current }) => [name, value, current]);

export const noticeOf = (draft) => draft.shadowRoot.querySelector('[part=notice]')?.innerText ?? '';

export const buttonOf = (draft, text, at = 0) =>
  [...draft.shadowRoot.querySelectorAll('button')].filter(
    (button) => (button.getAttribute('aria-label') ?? button.textContent) === text,
  )[at];

/** Chooses as a picker would. The keys for that differ between engines. */
export function pick(control, value) {
  control.focus();
  control.value = value;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}
