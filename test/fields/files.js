import { control, tick } from '../support/dom.js';

export const fileOf = (name, type = 'text/plain', size = 3) =>
  new File([new Uint8Array(size)], name, { type, lastModified: 1 });

function transferOf(files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** Does to the input what its picker would. No engine lets a test into that. */
export async function pick(field, ...files) {
  field.focus();
  control(field).files = transferOf(files).files;
  control(field).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control(field).dispatchEvent(new Event('change', { bubbles: true }));
  await tick();
}

/** Fires an event that carries files. Returns whether the browser was left to act on it. */
export function bring(target, type, ...files) {
  const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
  const transfer = { value: transferOf(files) };
  Object.defineProperties(event, { dataTransfer: transfer, clipboardData: transfer });
  return target.dispatchEvent(event);
}
