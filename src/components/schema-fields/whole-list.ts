import { parseJson } from '../../binding/initial-data.js';
import type { PathBinding } from '../../binding/path-binding.js';
import type { FormController } from '../../forms/form-controller.js';
import { isArray } from '../../models/kinds.js';
import { snapshot } from '../../models/snapshot.js';
import type { Shape } from '../../schema/shape.js';

/**
 * A form that was given no model makes an empty object. If the schema for all of that is one of a
 * list, the form gets a list in its place: that of its JSON, or else the schema's default.
 */
export function supplyWholeList(source: PathBinding, shape: Shape): void {
  const form = source.scope?.form as FormController | undefined;
  const session = form?.session;
  if (!form || !session?.provisional || !shape.is('array')) return;
  if (source.read() !== session.data || Object.keys(session.data).length) return;
  const text = form.element.querySelector(':scope>script[type="application/json"]')?.textContent;
  const given = text?.trim() && parseJson(text, "its form's <script>");
  const list = [given, shape.get('default')].find(isArray) ?? [];
  Object.assign(form.element, { model: snapshot(list) });
}
