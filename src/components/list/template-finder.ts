import { ConnectedController } from '../../binding/connected-controller.js';
import { ROW_MARK, rows } from '../../binding/scope.js';
import { setHidden } from '../../binding/visibility.js';
import { IGNORE, isIgnored } from '../../dom/ignored.js';
import { Signal } from '../../models/graph.js';
import { warnIfUnresolved } from '../../page/unresolved.js';

/** Removes the rows after `template` that came with a copy of the page, as from a navigation cache. */
function removeCopiedRows(template: Element): void {
  let last;
  for (
    let next = template.nextElementSibling;
    next?.hasAttribute(ROW_MARK) && !rows.has(next);
    next = next.nextElementSibling
  )
    last = next;
  while (last?.parentNode) template.nextSibling?.remove();
}

const templateIn = (host: Element) =>
  host.querySelector<HTMLTemplateElement>(`template:not([${IGNORE}],[${IGNORE}] *)`);

/** Finds a list's `<template>`, whenever it comes, and notices edits to it. */
export class TemplateFinder extends ConnectedController {
  /** A new object after each edit. */
  readonly template = new Signal<{ element: HTMLTemplateElement } | undefined>(undefined);
  #observer: MutationObserver | undefined;

  protected start(): void {
    this.#find(false);
  }

  protected stop(): void {
    // The template may be edited while the list is off the page, so the observer goes on.
  }

  #takeMutations(records: MutationRecord[]): void {
    const { host } = this;
    const edited = records.some(
      ({ attributeName, target }) =>
        // Fields and hidden sections in a live template set attributes of their own.
        !/^(form|hidden)$/.test(attributeName ?? '') &&
        (!host.contains(target) || !!templateIn(host)?.contains(target)),
    );
    this.#find(edited);
  }

  #find(edited: boolean): void {
    const { host, template } = this;
    const element = templateIn(host);
    const observer = (this.#observer ??= new MutationObserver(this.#takeMutations.bind(this)));
    if (!element) {
      observer.observe(host, { subtree: true, childList: true });
      template.value = undefined;
      warnIfUnresolved(host, () =>
        template.value || isIgnored(host) ? undefined : 'It has no <template> to repeat.',
      );
    } else if (edited || element !== template.value?.element) {
      observer.disconnect();
      observer.observe(host, { childList: true });
      for (const root of [element, element.content]) {
        observer.observe(root, {
          subtree: true,
          childList: true,
          characterData: true,
          attributes: true,
        });
      }
      removeCopiedRows(element);
      if (element.hasChildNodes()) setHidden(element, true);
      template.value = { element };
    }
  }
}
