// Where things are on screen, in the pixels of a page's viewport.
import { parentOf } from '../../dom/dom.js';

interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/**
 * The part of a page that the user can see. An on-screen keyboard takes from it, and so does
 * the edge of the screen around a frame of the same origin.
 */
export function visibleArea(view: Window): Area {
  const { offsetLeft = 0, offsetTop = 0, width = 0, height = 0 } = view.visualViewport ?? {};
  const own = {
    left: offsetLeft,
    top: offsetTop,
    right: offsetLeft + width,
    bottom: offsetTop + height,
  };
  const frame = view.frameElement;
  if (!frame) return own;
  const outer = visibleArea(view.parent);
  // By these, a page says how much of the screen its own sticky bars cover.
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(
    frame.ownerDocument.documentElement,
  );
  const { left, top } = frame.getBoundingClientRect();
  const [x, y] = [left + frame.clientLeft, top + frame.clientTop];
  return {
    left: Math.max(own.left, outer.left - x),
    top: Math.max(own.top, outer.top + (parseFloat(scrollPaddingTop) || 0) - y),
    right: Math.min(own.right, outer.right - x),
    bottom: Math.min(own.bottom, outer.bottom - (parseFloat(scrollPaddingBottom) || 0) - y),
  };
}

/** By how much CSS `zoom` scales the lengths in an element's style. */
export function zoomOf(element: Element | undefined): number {
  if (!element) return 1;
  const { currentCSSZoom } = element as Partial<Element>;
  return (
    currentCSSZoom ?? (Number(getComputedStyle(element).zoom) || 1) * zoomOf(parentOf(element))
  );
}

/** A browser that lacks `currentCSSZoom`, as WebKit does, divides an element's rectangle by its zoom. */
export function rectOf(element: Element): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const scale = 'currentCSSZoom' in Element.prototype ? 1 : zoomOf(element);
  return new DOMRect(x * scale, y * scale, width * scale, height * scale);
}
