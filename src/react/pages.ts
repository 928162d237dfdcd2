import {
  createElement,
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { checkChoice } from '../checks.js';
import type { PVDirection } from '../pager/types.js';
import { PVPages, type PVPagesOptions } from '../pages/pages.js';
import { useEarlyEffect, useLatest } from './hooks.js';
import { serverLocks } from './server-locks.js';
import { type PVPageProps, useLocks, usePage } from './use-page.js';

export interface PVPagesViewProps extends PVPagesOptions, PVPageProps, HTMLAttributes<HTMLDivElement> {
  /** Default `'horizontal'`. */
  readonly direction?: PVDirection | undefined;
}

const subscribeToNothing = () => () => {};

/** Pages in markup: each child is one. It works from the server's HTML, with `pvview/pages.css`. Its `ref` is the `PVPages`. */
export const PVPagesView = /* @__PURE__ */ forwardRef(function PVPagesView(
  props: PVPagesViewProps,
  forwarded: ForwardedRef<PVPages | null>,
) {
  const { label, strings, reducedMotion, wheel, drag, adaptiveHeight, ...others } = props;
  const { page, defaultPage, onPageChange, minPageIndex = null, maxPageIndex = null, ...rest } = others;
  const { isScrollEnabled, direction = 'horizontal', className, children, ...attributes } = rest;
  checkChoice('PVPagesView: direction', direction, ['horizontal', 'vertical']);

  const options = { label, strings, reducedMotion, wheel, drag, adaptiveHeight, minPageIndex, maxPageIndex };
  const latest = useLatest({ options, firstPage: page ?? defaultPage, onPageChange });
  const host = useRef<HTMLDivElement>(null);
  const [pages, setPages] = useState<PVPages | null>(null);
  const [numberOfPages, setNumberOfPages] = useState(0);
  /** React may hide the tree and show it again, which ends one `PVPages` and makes another. */
  const lastPage = useRef<number | undefined>(undefined);
  const givenPage = useRef(page);
  const isMuted = useRef(false);
  const isServerHtml = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

  useEarlyEffect(() => {
    const element = host.current as HTMLElement;
    const { options, firstPage, onPageChange } = latest.current;
    const hasMoved = lastPage.current === undefined && Boolean(element.scrollLeft || element.scrollTop);
    const created = new PVPages(element, { ...options, page: lastPage.current ?? firstPage });
    created.on('rangechange', () => setNumberOfPages(created.numberOfPages));
    setPages(created);
    if (hasMoved && created.page !== (firstPage ?? 0)) onPageChange?.(created.page);
    return () => {
      lastPage.current = created.page;
      created.destroy();
      setPages(null);
    };
  }, [latest]);

  useEarlyEffect(() => {
    // A `page` that came with new children outranks where the current one has gone.
    isMuted.current = page !== givenPage.current;
    givenPage.current = page;
    if (pages?.isDestroyed === false) pages.markup.onChange?.();
    isMuted.current = false;
  });

  usePage(
    pages,
    { ...props, onPageChange: (next) => isMuted.current || onPageChange?.(next) },
    numberOfPages,
  );
  useLocks(pages, props);
  useImperativeHandle(forwarded, () => pages as PVPages, [pages]);

  const isVertical = direction === 'vertical';
  return createElement(
    'div',
    {
      role: 'region',
      tabIndex: 0,
      'aria-label': label ?? 'Pages',
      'aria-roledescription': strings?.roleDescription ?? 'carousel',
      ...attributes,
      ref: host,
      className: className ? `pv-pages ${className}` : 'pv-pages',
      'data-direction': isVertical ? direction : undefined,
      'data-pv-effects': reducedMotion === 'always' ? 'none' : undefined,
      'data-pv-still': isServerHtml && isScrollEnabled === false ? '' : undefined,
    },
    isServerHtml && serverLocks(minPageIndex, maxPageIndex, isVertical, children),
    children,
  );
});
