/** Marks text as CSS for the formatter and the minifier, without the bytes of Lit's tag. */
export const css = String.raw;

/** The theme's properties with their defaults, which follow the page's `color-scheme`. */
export const themeText = css`
  :host {
    --_accent: var(--bound-accent, light-dark(#4338ca, #a5b4fc));
    --_error: var(--bound-error, light-dark(#b91c1c, #fca5a5));
    --_border: var(--bound-border, light-dark(#858b98, #7b8394));
    --_surface: var(--bound-surface, light-dark(#fff, #1a1d24));
    --_radius: var(--bound-radius, 0.5em);
    --_muted: color-mix(in srgb, currentColor 72%, transparent);
    --_line: color-mix(in srgb, var(--_border) 40%, transparent);
    --_tint: color-mix(in srgb, currentColor 8%, transparent);
    display: block;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
`;
