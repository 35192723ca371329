import type { Key } from '../../models/kinds.js';
import { isIndex, type Shape } from './shape.js';

/** What the page's JSON and its controls put at one place in a model. It grows as they are read. */
export class DataShape implements Shape {
  readonly identity = this;
  readonly isInferred = true;
  readonly members = new Map<string, DataShape>();
  /** The members that JSON gives, and not only a control. */
  readonly given = new Set<string>();
  item: DataShape | undefined;
  /** The kind of its value in the JSON, if that is no object and no list. */
  sample: 'text' | 'plain' | undefined;
  /** Only a control says that it exists, and that control could be misspelt. */
  isFromControl = false;
  /** It also holds what we cannot see, such as the values of controls that come later. */
  isOpen = false;

  /** `null`, `{}` and a control's own value say nothing of what is inside. */
  get kind(): Shape['kind'] {
    if (this.item) return 'list';
    return this.members.size > 0 ? 'object' : (this.sample ?? 'unknown');
  }

  member(key: Key): Shape[] | undefined {
    if (key === 'length' && (this.item ?? this.sample === 'text')) return [NUMBER];
    const found = (isIndex(key) ? this.item : undefined) ?? this.members.get(String(key));
    return found && [found];
  }

  items(): Shape[] {
    return this.item ? [this.item] : [];
  }

  keys(): string[] {
    return [...this.members.keys(), ...(this.member('length') ? ['length'] : [])];
  }
}

export const NUMBER: Shape = {
  kind: 'plain',
  identity: {},
  member: () => undefined,
  items: () => [],
  keys: () => [],
};
