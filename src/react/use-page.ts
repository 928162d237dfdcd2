import { useEffect, useRef, useState } from 'react';
import type { PagedView } from '../pager/paged-view.js';
import { useEarlyEffect, useLatest } from './hooks.js';

export interface PVPageProps {
  /** Controls the page: the view moves there, and returns there if `onPageChange` does not lead to a new value. */
  readonly page?: number | undefined;
  /** The first page of an uncontrolled view. Default 0. */
  readonly defaultPage?: number | undefined;
  /** Called when the nearest page changes, except on the way to a new `page`. */
  readonly onPageChange?: ((page: number) => void) | undefined;
  /** No input or call goes back past this page. Default null. */
  readonly minPageIndex?: number | null | undefined;
  /** No input or call passes this page. Default null. */
  readonly maxPageIndex?: number | null | undefined;
  /** With false, only calls, dots and buttons move the view. Default true. */
  readonly isScrollEnabled?: boolean | undefined;
}

/** Binds a view's locks and `isScrollEnabled` to props. */
export function useLocks(view: PagedView | null, props: PVPageProps): void {
  const { minPageIndex = null, maxPageIndex = null, isScrollEnabled = true } = props;
  // One at a time, the new locks could cross the old ones.
  useEarlyEffect(() => view?.pager.lock(minPageIndex, maxPageIndex), [view, minPageIndex, maxPageIndex]);
  useEarlyEffect(() => {
    if (view) view.isScrollEnabled = isScrollEnabled;
  }, [view, isScrollEnabled]);
}

/** Binds a view's page to props, in both directions, and returns the nearest page. */
export function usePage(view: PagedView | null, props: PVPageProps, numberOfPages?: number): number {
  const { page, defaultPage = 0, minPageIndex = null, maxPageIndex = null } = props;
  const latest = useLatest(props);
  // A new object on each arrival, so that the effect below runs again.
  const [shown, setShown] = useState({ page: page ?? defaultPage, isAtRest: true });
  const ownMove = useRef<Promise<boolean> | null>(null);
  /** The pages reported since the view was at rest. When one comes back as `page`, it is an echo and no order. */
  const reported = useRef(new Set<number>());

  useEarlyEffect(() => {
    if (!view) return;
    setShown({ page: view.page, isAtRest: !view.isMoving });
    // Pages in markup may be in the middle of a swipe, whose page the owner has just been told.
    if (view.isMoving) reported.current.add(view.page);
    const subscriptions = [
      view.on('pagechange', (nearest) => {
        setShown({ page: nearest, isAtRest: false });
        if (ownMove.current) return;
        reported.current.add(nearest);
        latest.current.onPageChange?.(nearest);
      }),
      view.on('settle', (nearest) => {
        reported.current.clear();
        setShown({ page: nearest, isAtRest: true });
      }),
    ];
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, [view, latest]);

  const ordered = useRef(page);
  useEffect(() => {
    if (!view || page === undefined) return;
    const isOrder = page !== ordered.current && !reported.current.has(page);
    ordered.current = page;
    const reachable = Math.min(page, Math.max(maxPageIndex ?? Infinity, view.page), view.numberOfPages - 1);
    const isAstray =
      shown.isAtRest &&
      !ownMove.current &&
      reported.current.size === 0 &&
      view.page !== Math.max(reachable, Math.min(minPageIndex ?? 0, view.page));
    if (!isOrder && !isAstray) return;

    // Set first, since a move that is instant reports its pages before it returns.
    ownMove.current = Promise.resolve(false);
    const move = view.goTo(page);
    ownMove.current = move;
    move.then((hasArrived) => {
      if (ownMove.current !== move) return;
      ownMove.current = null;
      if (hasArrived || view.page === page) return;
      reported.current.add(view.page);
      latest.current.onPageChange?.(view.page);
    });
  }, [view, page, minPageIndex, maxPageIndex, numberOfPages, shown, latest]);

  return shown.page;
}
