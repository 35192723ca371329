import type { ClassAttributes, HTMLAttributes } from 'react';
import type { BoundEventMap } from '../../element/events.js';
import type { Settable } from './props.js';

type Tag = Extract<keyof HTMLElementTagNameMap, `bound-${string}`>;

/** A number may be written as text, as in HTML. */
type AsAttributes<Props> = {
  [K in keyof Props]: number extends Props[K] ? Props[K] | `${number}` : Props[K];
};

/** React 19 listens to the event that follows `on`, exactly as it is spelled. */
type Listeners = {
  [Type in keyof BoundEventMap as `on${Type}`]?: (event: BoundEventMap[Type]) => void;
};

interface Choosing {
  'options-path'?: string;
}

/** The attributes that are not spelled as a property is. */
interface Renamed {
  'bound-draft': { 'max-age'?: number | `${number}`; restore?: 'auto' | 'ask' } & Partial<
    Record<'forms' | 'saved' | 'failed' | 'transient' | 'ignore-query' | 'add-row', string>
  >;
  'bound-form': {
    'clear-on-submit'?: boolean;
    'confirm-leave'?: boolean;
    'save-delay'?: number | `${number}`;
  };
  'bound-list': { 'new-item'?: string; 'item-key'?: string };
  'bound-file-field': { 'max-size'?: number | `${number}` };
  'bound-select': Choosing;
  'bound-radio-group': Choosing;
  'bound-checkbox-group': Choosing;
  'bound-combobox': Choosing & { 'allow-custom'?: boolean };
}

type TagProps<T extends Tag, E = HTMLElementTagNameMap[T]> = ClassAttributes<E> &
  Omit<HTMLAttributes<E>, keyof Settable<E>> &
  AsAttributes<Settable<E>> &
  Listeners &
  (T extends keyof Renamed ? Renamed[T] : unknown) & {
    /** React 18 does not turn `className` into this on a custom element. */
    class?: string;
  };

type BoundTags = { [T in Tag]: TagProps<T> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends BoundTags {}
  }
}
