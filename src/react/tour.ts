import {
  createContext,
  createElement,
  type ForwardedRef,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  useContext,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react';
import { check } from '../checks.js';
import { PVPageControl, type PVPageControlOptions } from '../controls/page-control.js';
import type { PagedView } from '../pager/paged-view.js';
import type { PVDirection } from '../pager/types.js';
import { type PVTransition, storyboard } from '../storyboard/storyboard.js';
import type { PVView } from '../view/view.js';
import { useEarlyEffect, useLatest } from './hooks.js';
import { reloadInPlace } from './reload.js';
import { type UsePVViewOptions, usePVView } from './use-view.js';

export interface PVTourProps
  extends Omit<UsePVViewOptions<string>, 'delegate' | 'pages'>,
    Pick<HTMLAttributes<HTMLDivElement>, 'id' | 'className' | 'style'> {
  /** As for `storyboard`, by the items' names. A page's latest actions are taken each time it is entered. */
  readonly transitions: readonly PVTransition[];
  /** For an item that sits in another, that one's name. */
  readonly containers?: Readonly<Record<string, string>>;
  readonly direction?: PVDirection;
  /** `PVTourItem`s, at any depth. Anything else stays above the stage. */
  readonly children?: ReactNode;
}

export interface PVTourItemProps extends HTMLAttributes<HTMLDivElement> {
  readonly name: string;
}

type Views = Readonly<Record<string, HTMLElement>>;

const TourContext = /* @__PURE__ */ createContext<{
  view: PVView<string> | null;
  setViews: (change: (views: Views) => Views) => void;
} | null>(null);

function only<Value>(
  record: Readonly<Record<string, Value>>,
  isKept: (name: string, value: Value) => boolean,
) {
  return Object.fromEntries(Object.entries(record).filter(([name, value]) => isKept(name, value)));
}

/** A tour whose items are JSX. It needs a height. Its `ref` is the `PVView`. */
export const PVTour = /* @__PURE__ */ forwardRef(function PVTour(
  props: PVTourProps,
  forwarded: ForwardedRef<PVView<string> | null>,
) {
  const { transitions, containers = {}, direction, children, id, className, style, ...options } = props;
  const [views, setViews] = useState<Views>({});
  // An item that is not mounted sits the tour out.
  const isMounted = (name: string) => Object.hasOwn(views, name);
  const delegate = storyboard({
    views,
    direction,
    containers: only(containers, (name, container) => isMounted(name) && isMounted(container)),
    transitions: transitions.map((transition) => only(transition, isMounted)),
  });
  const { ref, view } = usePVView({ ...options, delegate });

  const loaded = useRef(views);
  useEarlyEffect(() => {
    if (view && loaded.current !== views) reloadInPlace(view);
    loaded.current = views;
  }, [view, views]);

  useImperativeHandle(forwarded, () => view as PVView<string>, [view]);
  const value = useMemo(() => ({ view, setViews }), [view]);
  return createElement(
    'div',
    { ref, id, className, style },
    createElement(TourContext.Provider, { value }, children),
  );
});

/** An item of a `PVTour`: a `<div>` with these attributes, which the actions under its `name` animate. */
export function PVTourItem({ name, ...attributes }: PVTourItemProps): ReactElement {
  const tour = useContext(TourContext);
  check(tour, 'PVTourItem: parent', tour, 'a PVTour');
  const { setViews } = tour;
  const ref = useRef<HTMLDivElement>(null);

  useEarlyEffect(() => {
    const element = ref.current as HTMLElement;
    setViews((views) => {
      check(!Object.hasOwn(views, name), 'PVTourItem: name', name, 'unique in its tour');
      return { ...views, [name]: element };
    });
    return () => setViews((views) => only(views, (_, view) => view !== element));
  }, [name, setViews]);

  // The stage takes the inner element. React only ever moves or removes the outer one, so it never misses it.
  return createElement('div', { hidden: true }, createElement('div', { ...attributes, ref }));
}

export interface PVTourDotsProps
  extends PVPageControlOptions,
    Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The `ref` of any paged view, which may still be null. Default: the `PVTour` that the dots are in. */
  readonly view?: PagedView | null | undefined;
}

/** A view's dots, inside a `<div>` with these attributes. */
export function PVTourDots(props: PVTourDotsProps): ReactElement {
  const { label, pageLabel, view: given, ...attributes } = props;
  const tour = useContext(TourContext);
  check(
    tour || given !== undefined,
    'PVTourDots: parent',
    tour,
    'a PVTour, unless the dots are given a view',
  );
  const view = given === undefined ? tour?.view : given;
  const ref = useRef<HTMLDivElement>(null);
  const latest = useLatest(pageLabel);

  useEarlyEffect(() => {
    if (!view || !ref.current) return;
    const dots = new PVPageControl(ref.current, view, { label, pageLabel: latest.current });
    return () => dots.destroy();
  }, [view, label, latest]);

  return createElement('div', { ...attributes, ref });
}
