import { useRef, useState } from 'react';
import type { PVPages } from '../pages/pages.js';
import type { PVItem, PVViewDelegate } from '../view/delegate.js';
import { PVView, type PVViewOptions } from '../view/view.js';
import { useEarlyEffect, useLatest } from './hooks.js';
import { reloadInPlace } from './reload.js';
import { type PVPageProps, useLocks, usePage } from './use-page.js';

export interface UsePVViewOptions<Item extends PVItem> extends PVViewOptions<Item>, PVPageProps {
  /** The `ref` of a `PVPagesView`, to use in place of a host. The page props and the pager's options belong on that. */
  readonly pages?: PVPages | null | undefined;
}

/**
 * A `PVView` in the element that `ref` is given to, for as long as that is mounted. `view` is null until then, and
 * on the server. It always asks the latest `delegate`, and reloads only when the page count or direction changes.
 * Its other options are read once.
 */
export function usePVView<Item extends PVItem>(
  options: UsePVViewOptions<Item>,
): { ref: (host: HTMLElement | null) => void; view: PVView<Item> | null; page: number } {
  const latest = useLatest(options);
  const [element, ref] = useState<HTMLElement | null>(null);
  const [view, setView] = useState<PVView<Item> | null>(null);
  const { pages } = options;
  const host = pages ?? element;
  /** The delegate's count at the last reload. On a `PVPages`, the view's own follows the markup. */
  const loadedCount = useRef(0);

  useEarlyEffect(() => {
    const { page, defaultPage, onPageChange, minPageIndex, maxPageIndex, isScrollEnabled, ...rest } =
      latest.current;
    const { pages, ...viewOptions } = rest;
    if (!host || pages?.isDestroyed) return;
    const delegate = new Proxy({} as PVViewDelegate<Item>, {
      get: (_, method: keyof PVViewDelegate) =>
        latest.current.delegate?.[method]?.bind(latest.current.delegate),
    });
    const created = new PVView(host, { ...viewOptions, delegate });
    try {
      if (!pages) created.pager.lock(minPageIndex ?? null, maxPageIndex ?? null);
      created.reload(pages ? {} : { page: page ?? defaultPage ?? 0 });
    } catch (error) {
      created.destroy();
      throw error;
    }
    loadedCount.current = created.numberOfPages;
    setView(created);
    return () => {
      created.destroy();
      setView(null);
    };
  }, [host, latest]);

  const page = usePage(view, options);
  useLocks(pages === undefined ? view : null, options);

  useEarlyEffect(() => {
    if (!view || view.isDestroyed) return;
    const { delegate } = view;
    const count = delegate.numberOfPages(view);
    if (pages) {
      // The view itself reports a count that does not come to match.
      if (count === loadedCount.current || count !== view.numberOfPages) return;
      loadedCount.current = count;
      view.reload();
    } else if (
      count !== view.numberOfPages ||
      (delegate.direction?.(view) ?? 'horizontal') !== view.direction
    ) {
      reloadInPlace(view);
    }
  });

  return { ref, view, page };
}
