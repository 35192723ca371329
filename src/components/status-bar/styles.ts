import { css } from '@lit/reactive-element/css-tag.js';

export const styles = css`
  [part='bar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 0.75em;
    min-height: 2.75em;
    padding: 0.375em 0;
    border-block-start: 1px solid color-mix(in srgb, var(--_border) 45%, transparent);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .main {
    display: flex;
    flex: 1 1 8em;
    align-items: center;
    gap: inherit;
  }
  /* A live region must stay in the accessibility tree while it is empty or covered. */
  [role]:empty,
  .covered {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  span {
    unicode-bidi: plaintext;
  }
  [part='tip'],
  [part='form-state'] {
    color: var(--_muted);
  }
  .success {
    color: light-dark(#166534, #86efac);
  }
  .warning {
    color: light-dark(#854d0e, #fcd34d);
  }
  .error {
    color: var(--_error);
  }
  /* The signs tell the levels apart without colour. */
  :is(.success, .saved)::before {
    content: '✓ ' / '';
  }
  :is(.warning, .error):not(:empty)::before {
    content: '⚠︎ ' / '';
  }
  button,
  [part='busy'] {
    flex: none;
  }
  button {
    min-width: 1.75em;
    min-height: 1.75em;
    padding: 0 0.5em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: var(--_accent);
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  /* Their place must not depend on whether a tip shows, which a click on them may change. */
  [part='action'],
  :not([part='action']) + [part='dismiss'] {
    margin-inline-start: auto;
  }
  button:hover {
    border-color: currentColor;
  }
  [part='busy'] {
    width: 1em;
    height: 1em;
    border: 2px solid var(--_accent);
    border-inline-end-style: dotted;
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    [part='busy'] {
      animation: spin 1s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
