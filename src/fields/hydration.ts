import type { ReactiveElement } from '@lit/reactive-element';
import { whenLoaded } from '../page/phase.js';

/** Marks a field that a server rendered. `@lit/react` takes it off once the props have arrived. */
export const HYDRATING = 'defer-hydration';

/** Static markup is never hydrated. That is known once the page has loaded with no wrappers. */
let hydration: 'unknown' | 'expected' | 'none' = 'unknown';

export function expectHydration(): void {
  hydration = 'expected';
}

/** Whether the field must leave its fallback at work for now. It is updated when that ends. */
export function awaitsHydration(field: ReactiveElement): boolean {
  if (hydration === 'none' || !field.hasAttribute(HYDRATING)) return false;
  const giveUp = () =>
    setTimeout(() => {
      if (hydration === 'expected') return;
      hydration = 'none';
      field.requestUpdate();
    });
  whenLoaded(giveUp);
  return true;
}
