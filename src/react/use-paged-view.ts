import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { focusedNear } from '../dom/tree.js';
import type { PagedView } from '../pager/paged-view.js';
import { areSame } from '../pages/renumber.js';
import { useEarlyEffect } from './hooks.js';
import { PageBinding, type PVPageProps } from './page-binding.js';

/** How to make a view and keep it up to date. The methods of the latest render are called after each commit. */
export interface Recipe<Host, View> {
  /** What the view is made in. With none there is no view. */
  host(): Host | null;
  /** A change in any of these takes a new view. */
  readonly inputs?: readonly unknown[];
  /** Whether the locks and `isScrollEnabled` are left to the owner of a shared pager. */
  readonly sharesPager?: boolean;
  /** `page` is that of the view that this one replaces in the same host. */
  create(host: Host, page: number | undefined): View;
  refresh(view: View, binding: PageBinding): void;
  willDestroy?(view: View): void;
}

/** Owns one component's view, and replaces it when it must. */
class Keeper<Host, View extends PagedView> {
  #kept: { view: View; binding: PageBinding; inputs: unknown[]; recipe: Recipe<Host, View> } | undefined;
  /** What a new view in the same host takes over from the last. */
  #last: { host: unknown; page: number | undefined; hasFocus: boolean } | undefined;
  /** The props that the view's locks were last set from. */
  #locks: PVPageProps | undefined;

  get view(): View | null {
    return this.#kept?.view ?? null;
  }

  update(recipe: Recipe<Host, View>, props: PVPageProps): void {
    const host = recipe.host();
    const inputs = [host, ...(recipe.inputs ?? [])];
    if (this.#kept && !areSame(inputs, this.#kept.inputs)) this.destroy();
    const last = this.#last?.host === host ? this.#last : undefined;
    this.#last = undefined;
    if (!host) return;
    if (!this.#kept) {
      const view = recipe.create(host, last?.page);
      if (last?.hasFocus) view.scrollView.focus({ preventScroll: true });
      this.#kept = { view, binding: new PageBinding(view), inputs, recipe };
    }

    const { view, binding } = this.#kept;
    if (view.isDestroyed) return;
    binding.follow(props, () => {
      if (!recipe.sharesPager) this.#lock(view, props);
      recipe.refresh(view, binding);
    });
  }

  destroy(): void {
    if (!this.#kept) return;
    const { view, binding, inputs, recipe } = this.#kept;
    const { scrollView } = view;
    this.#kept = this.#locks = undefined;
    this.#last = {
      host: inputs[0],
      page: view.numberOfPages ? view.page : undefined,
      hasFocus: scrollView.contains(focusedNear(scrollView)),
    };
    binding.end();
    recipe.willDestroy?.(view);
    view.destroy();
  }

  /** Only a prop that changes is written, so what was set through the `ref` outlasts a render. */
  #lock(view: View, props: PVPageProps): void {
    const { minPageIndex, maxPageIndex, isScrollEnabled } = props;
    const before = this.#locks;
    this.#locks = props;
    // One at a time, the new locks could cross the old ones.
    if (minPageIndex !== before?.minPageIndex || maxPageIndex !== before?.maxPageIndex)
      view.pager.lock(minPageIndex ?? null, maxPageIndex ?? null);
    if (isScrollEnabled !== before?.isScrollEnabled) view.isScrollEnabled = isScrollEnabled ?? true;
  }
}

/**
 * A view that is bound to the page props, and lives until its component unmounts. React also ends layout and passive
 * effects when it only hides a tree, for `<Suspense>` and `<Activity>`, so neither kind can own the view.
 */
export function usePagedView<Host, View extends PagedView>(
  props: PVPageProps,
  recipe: Recipe<Host, View>,
): View | null {
  const [keeper] = useState(() => new Keeper<Host, View>());
  const [view, setView] = useState<View | null>(null);
  const rendered = useRef(view);

  useEarlyEffect(() => {
    keeper.update(recipe, props);
    if (keeper.view !== rendered.current) setView(keeper.view);
    rendered.current = keeper.view;
  });
  // An insertion effect ends only on unmounting. Before 19.2, React skips that in a hidden tree.
  useInsertionEffect(() => () => keeper.destroy(), [keeper]);
  useEffect(
    () => () => {
      if (!keeper.view?.scrollView.isConnected) keeper.destroy();
    },
    [keeper],
  );
  return view;
}
