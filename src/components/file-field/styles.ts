import { css } from '@lit/reactive-element/css-tag.js';

export const styles = css`
  .box {
    position: relative;
    display: grid;
    place-content: center;
    border-style: dashed;
    color: var(--_accent);
    font-weight: 600;
  }
  /* The input lies unseen over the whole box, which so gets its keys, its picker and its name. */
  .box > input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
  :enabled,
  :enabled::file-selector-button {
    cursor: pointer;
  }
  :host([readonly]) .box,
  :host(:state(dragover)) .box {
    border-style: solid;
    background: var(--_tint);
  }
  :host([readonly]) .box,
  [part='size'] {
    color: var(--_muted);
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-height: 2.5em;
    margin-block-start: 0.4em;
    padding: 0.25em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  canvas {
    width: 2.75em;
    border-radius: calc(var(--_radius) * 0.7);
  }
  bdi {
    margin-inline-end: auto;
  }
  bdi:first-child,
  [part='size'] {
    padding-inline: 0.5em;
  }
  [part='size'] {
    flex: none;
    font-size: 0.875em;
  }
  button {
    flex: none;
    width: 2em;
    height: 2em;
    margin-inline-start: -0.8em;
    padding: 0;
    border: 0;
    border-radius: inherit;
    background: none;
    color: inherit;
    font: inherit;
  }
  button:hover {
    background: var(--_tint);
  }
  button::after {
    content: '×' / '';
    font-size: 1.25em;
    line-height: 1;
  }
  [part='refusal'] {
    margin-block-start: 0.4em;
    color: var(--_error);
    font-size: 0.875em;
  }
`;
