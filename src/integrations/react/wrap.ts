// Makes a React component of an element, in two layers. The inner one is `@lit/react`'s, which sets
// properties and listens for events. The outer one is ours, and prepares the props for it.
//
// On each render, `useProps` adds to the props, and `withAttributes` repeats as attributes those
// that text can say. React renders the attributes, and once the element is on the page, the inner
// layer sets the properties.
import { createComponent } from '@lit/react';
import type { PropertyDeclaration } from '@lit/reactive-element';
import * as React from 'react';
import type { Props } from './children.js';
import type { Settable } from './props.js';

type Declared = ReadonlyMap<PropertyKey, PropertyDeclaration>;

/** A component with the properties of element `E`, and `Own` props such as its event handlers. */
export type Wrapper<E, Own = unknown> = React.ForwardRefExoticComponent<
  Omit<React.HTMLAttributes<E>, keyof Settable<E> | keyof Own> &
    Settable<E> &
    Partial<Own> &
    React.RefAttributes<E>
>;

/** Text attributes that no element declares, and `@lit/react` sets as properties all the same. */
const PLAIN = ['id', 'slot', 'lang', 'dir', 'title', 'role', 'form', 'list'];

/** The text of the attribute that means just what `value` does, if there is one. */
function attributeText({ attribute, type }: PropertyDeclaration, value: unknown) {
  if (attribute === false) return undefined;
  if (type === Boolean) return value === true ? '' : undefined;
  if (type === Number) return typeof value === 'number' ? String(value) : undefined;
  // A number is a property's own value, unless the property says that it holds text.
  if (type === String && typeof value === 'number') return String(value);
  return typeof value === 'string' && (type ?? String) === String ? value : undefined;
}

/**
 * `@lit/react` sets properties once the element is on the page. That is too late for a server's
 * markup, for a row that was copied from a template, and for a form that must know a password
 * when it first meets it. So whatever an attribute can say goes as one too.
 */
function withAttributes(declared: Declared, props: Props): Props {
  const all: Props = {};
  for (const [name, value] of Object.entries(props)) {
    // As on React's own controls, this is no value. Setting it would write the model.
    if (value === undefined) continue;
    const own = declared.get(name);
    const options: PropertyDeclaration | undefined = own ?? (PLAIN.includes(name) ? {} : undefined);
    const text = options && attributeText(options, value);
    const attribute = typeof own?.attribute === 'string' ? own.attribute : name;
    // HTML ignores the case, and no property or prop of React's is spelled in capitals.
    if (text !== undefined) all[attribute.toUpperCase()] = text;
    // The property still goes, or one that an earlier render set would be reset after the attribute.
    // A message's would come back on every render, although it was dismissed.
    if (text === undefined || (own && name !== 'message')) all[name] = value;
  }
  return all;
}

/**
 * Makes the React component for a registered element. `events` maps props to event types, and
 * `useProps` may add to the props.
 */
export function wrap<E extends HTMLElement, Own = unknown>(
  tagName: string,
  elementClass: (new () => E) & { elementProperties?: Declared },
  events: Record<string, string> = {},
  useProps: (props: Props) => Props = (props) => props,
  declared: Declared = elementClass.elementProperties ?? new Map(),
): Wrapper<E, Own> {
  const displayName = tagName.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const inner = createComponent({ react: React, tagName, elementClass, events, displayName });
  const outer = React.forwardRef<E, Props>((props, ref) =>
    React.createElement(inner as React.ElementType, {
      ...withAttributes(declared, useProps(props)),
      ref,
    }),
  );
  outer.displayName = displayName;
  return outer as Wrapper<E, Own>;
}
