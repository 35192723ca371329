// What attributes can do only with the list's entry, which fills in `lists`.
import type { Binding, Plan } from './plan.js';
import type { AttributePath } from './read.js';

export const lists: {
  /** Takes an element with `data-bound-each` that a search has met, or a `<template>` inside SVG. */
  meet?: (element: Element) => void;
  /** The plan of the `<template>` that has taken such an element's place. */
  plan?: (holder: Element) => Plan;
  /** Answers `value is path` so that a change wakes two rows and not all, if rows share that path. */
  is?: (value: unknown, binding: Binding, path: AttributePath) => boolean | undefined;
} = {};
