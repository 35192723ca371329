import { settings } from './state.js';

/** Gives a document the chosen theme and direction. */
export function applyAppearance({ documentElement: root }) {
  root.style.colorScheme = settings.theme === 'auto' ? 'light dark' : settings.theme;
  root.dir = settings.rtl ? 'rtl' : 'ltr';
}
