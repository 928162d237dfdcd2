import { listenUntil } from '../dom/listen.js';
import type { Pager } from '../pager/pager.js';
import type { MarkupScroller } from './markup-scroller.js';

/** Has a link to something on another page go there first, so that the browser finds it in reach. */
export function listenToLinks(pager: Pager, scroller: MarkupScroller): void {
  const { ownerDocument } = scroller.element;
  const view = ownerDocument.defaultView;
  if (!view) return;

  /** Returns false if a lock forbids it. */
  const follow = (hash: string): boolean => {
    const root = scroller.element.getRootNode() as Partial<Document>;
    const target = root.getElementById?.(hash.slice(1)) ?? root.getElementById?.(decode(hash.slice(1)));
    const index = scroller.pages.findIndex((page) => page.contains(target ?? null));
    const page = pager.range.origin + index;
    if (index < 0 || page === pager.position) return true;
    const isAllowed = pager.reachable(page) === page;
    if (isAllowed) pager.goTo(page, { animated: false });
    return isAllowed;
  };

  const listen = listenUntil(pager.life.signal);
  listen(view, 'hashchange' as 'change', () => follow(view.location.hash));
  listen(view, 'click', (event) => {
    const link = event.composedPath().find((node): node is HTMLAnchorElement => 'hash' in node);
    const isElsewhere = link?.target || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!link || isElsewhere || event.defaultPrevented) return;
    if (link.href.split('#')[0] === view.location.href.split('#')[0] && !follow(link.hash))
      event.preventDefault();
  });
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
