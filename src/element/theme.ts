import { unsafeCSS } from '@lit/reactive-element/css-tag.js';
import { themeText } from './theme-text.js';

export const theme = unsafeCSS(themeText);
