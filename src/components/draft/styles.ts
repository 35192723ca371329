import { css, themeText } from '../../element/theme-text.js';

const styles = css`
  :host,
  [role='status'] {
    display: contents;
  }
  [part='notice'] {
    --_line: 1px solid color-mix(in srgb, var(--_border) 45%, transparent);
    grid-column: 1/-1;
    margin-block-end: 1em;
    border: var(--_line);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_accent) 7%, var(--_surface));
    color: CanvasText;
    font-size: 0.875em;
    line-height: 1.4;
    overflow-wrap: anywhere;
    clear: both;
  }
  [popover] {
    inset: 0.75em 0.75em auto auto;
    width: min(38em, 100% - 1.5em);
    margin: 0;
    padding: 0;
    box-shadow: 0 0.25em 1.5em #0006;
  }
  [popover] ul {
    max-height: 30vh;
  }
  [part='notice'] > * + *,
  li + li {
    border-block-start: var(--_line);
  }
  .row,
  li {
    padding: 0.625em 0.875em;
  }
  .row,
  .head,
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375em;
  }
  p,
  ul,
  dl,
  dd {
    margin: 0;
    padding: 0;
  }
  .words {
    flex: 1 1 8em;
  }
  .head p {
    flex: auto;
  }
  dt {
    margin-block-end: 0.125em;
  }
  ul {
    max-height: 60vh;
    overflow: auto;
    background: var(--_surface);
    border-end-start-radius: inherit;
    border-end-end-radius: inherit;
    list-style: none;
  }
  [part='label'],
  [part='pending'],
  button {
    font-weight: 600;
  }
  [part='error'] p {
    color: var(--_error);
  }
  [part~='dismiss'] {
    min-width: 1.75em;
    min-height: 1.75em;
    padding: 0;
    font-size: 1.25em;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14em, 100%), 1fr));
    gap: 0.375em 0.75em;
    margin-block-start: 0.5em;
  }
  [part='value'] {
    background: color-mix(in srgb, var(--_accent) 7%, transparent);
  }
  [part='names'],
  dt,
  i {
    color: var(--_muted);
  }
  dd {
    max-height: 7.75em;
    padding: 0.375em 0.625em;
    border: var(--_line);
    border-radius: var(--_radius);
    overflow: auto;
    white-space: pre-wrap;
    unicode-bidi: plaintext;
  }
  button {
    min-width: 2.25em;
    min-height: 2.25em;
    padding: 0 0.625em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: var(--_accent);
    font-family: inherit;
    font-size: inherit;
    cursor: pointer;
  }
  button:hover,
  [part~='apply'] {
    border-color: currentColor;
  }
`;

let sheet: CSSStyleSheet | undefined;

/** A style sheet that is made by script needs no `style-src`. */
export function noticeSheet(): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(themeText + styles);
  return sheet;
}
