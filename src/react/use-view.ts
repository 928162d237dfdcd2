import { useState } from 'react';
import type { PVItem, PVViewDelegate } from '../view/delegate.js';
import { PVView, type PVViewOptions } from '../view/view.js';
import { useEarlyEffect, useLatest } from './hooks.js';
import { reloadInPlace } from './reload.js';
import { type PVPageProps, usePage } from './use-page.js';

export interface UsePVViewOptions<Item extends PVItem> extends PVViewOptions<Item>, PVPageProps {}

/**
 * A `PVView` in the element that `ref` is given to, for as long as that is mounted. `view` is null until then, and
 * on the server. It always asks the latest `delegate`, and reloads only when the page count or direction changes.
 * Its other options are read once.
 */
export function usePVView<Item extends PVItem>(
  options: UsePVViewOptions<Item>,
): { ref: (host: HTMLElement | null) => void; view: PVView<Item> | null; page: number } {
  const latest = useLatest(options);
  const [host, ref] = useState<HTMLElement | null>(null);
  const [view, setView] = useState<PVView<Item> | null>(null);

  useEarlyEffect(() => {
    if (!host) return;
    const { page, defaultPage, onPageChange, minPageIndex, maxPageIndex, isScrollEnabled, ...viewOptions } =
      latest.current;
    const delegate = new Proxy({} as PVViewDelegate<Item>, {
      get: (_, method: keyof PVViewDelegate) =>
        latest.current.delegate?.[method]?.bind(latest.current.delegate),
    });
    const created = new PVView(host, { ...viewOptions, delegate });
    try {
      created.pager.lock(minPageIndex ?? null, maxPageIndex ?? null);
      created.reload({ page: page ?? defaultPage ?? 0 });
    } catch (error) {
      created.destroy();
      throw error;
    }
    setView(created);
    return () => {
      created.destroy();
      setView(null);
    };
  }, [host, latest]);

  const page = usePage(view, options);

  useEarlyEffect(() => {
    if (!view || view.isDestroyed) return;
    const { delegate } = view;
    const direction = delegate.direction?.(view) ?? 'horizontal';
    if (delegate.numberOfPages(view) !== view.numberOfPages || direction !== view.direction) {
      reloadInPlace(view);
    }
  });

  return { ref, view, page };
}
