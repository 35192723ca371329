import { css } from '@lit/reactive-element/css-tag.js';

/** For the light DOM, where the fields must be to join the form. Any rule of the page's wins. */
export const styles = css`
  @layer bound-elements {
    bound-schema-fields,
    bound-schema-fields :is(bound-list, fieldset, [data-bound-row]) {
      display: grid;
      gap: 0.875em;
      min-width: 0;
    }
    bound-schema-fields[hidden] {
      display: none;
    }
    bound-schema-fields :is(fieldset, button) {
      margin: 0;
      padding: 0.75em;
      border: 1px solid color-mix(in srgb, var(--bound-border, #858b98) 55%, transparent);
      border-radius: var(--bound-radius, 0.5em);
    }
    bound-schema-fields legend {
      padding: 0 0.25em;
      font-weight: 600;
    }
    bound-schema-fields p {
      margin: 0;
      font-size: 0.875em;
    }
    bound-schema-fields button {
      width: fit-content;
      padding: 0.3em 0.7em;
      background: none;
      color: inherit;
      font: inherit;
      font-size: 0.875em;
    }
    [data-bound-buttons] {
      display: flex;
      flex-wrap: wrap;
      gap: 0.4em;
    }
  }
`;
