// The page's own ways to read and write its controls, from `BoundDraft.adapt`.
import type { Tracked } from './control.js';
import { inlineEditorOf } from './widgets.js';

/** It may return nothing while the control's widget has yet to start. */
export type Adapt = (control: HTMLElement) => Tracked | undefined;

interface Adapter {
  selector: string;
  adapt: Adapt;
  made: WeakMap<Element, Tracked>;
}

/** The latest comes first. */
let adapters: Adapter[] = [];

export function isTracked(editor: unknown): editor is Tracked {
  const { get, set } = (editor ?? {}) as Partial<Tracked>;
  return typeof get === 'function' && typeof set === 'function';
}

/** Returns the function that removes it. */
export function addAdapter(selector: string, adapt: Adapt): () => void {
  const adapter = { selector, adapt, made: new WeakMap() };
  adapters = [adapter, ...adapters];
  return () => {
    adapters = adapters.filter((each) => each !== adapter);
  };
}

/** An adapter's fault becomes that of its control, which the draft reports when it reads it. */
function make({ selector, adapt }: Adapter, control: Element): Tracked | undefined {
  try {
    const editor: unknown = adapt(control as HTMLElement);
    if (!editor || isTracked(editor)) return editor as Tracked | undefined;
    throw new TypeError(
      `adapt("${selector}") must return an object with the functions get and set.`,
    );
  } catch (error) {
    const fail = () => {
      throw error;
    };
    return { get: fail, set: fail };
  }
}

export function adapterOf(control: Element): Tracked | undefined {
  for (const adapter of adapters) {
    // A widget may change the classes by which its control was found.
    const editor =
      adapter.made.get(control) ?? (control.matches(adapter.selector) && make(adapter, control));
    if (!editor) continue;
    adapter.made.set(control, editor);
    return editor;
  }
  return inlineEditorOf(control);
}
