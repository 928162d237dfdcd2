import type { Layer } from '../layer/layer.js';
import type { Motion, Mover } from '../layer/role.js';
import { isTransformed } from '../layer/values.js';
import type { Film } from './keyframes.js';
import { areLegsAlike, type Leg, type Route } from './route.js';

/** The measurements that keyframes rest on, in a form that can be compared. */
function geometryOf({ measurements }: Layer): string {
  return JSON.stringify([measurements.own, measurements.box]);
}

/** An animation that is cancelled before it starts rejects its `ready`. */
const ignore = () => {};

/** One view's animation along its route, and what it takes for granted. */
export class Flight implements Mover {
  stance: Mover['stance'] = 'turning';
  /** The inline styles draw the view until the animation has started, which is in the next frame. */
  usesOwn: Mover['usesOwn'] = { transform: false, opacity: false };
  readonly #layer: Layer;
  readonly #route: Route;
  readonly #film: Film;
  readonly #animation: Animation;
  readonly #onStop: () => void;
  readonly #geometry: string;
  readonly #containerSize: { readonly width: number; readonly height: number };
  /** Whether the view's own transform was measured before the page that needs it. Its CSS may change by then. */
  #isMeasuredEarly: boolean;
  /** Of the current page, in the route. */
  #index = 0;

  constructor(layer: Layer, route: Route, film: Film, timing: KeyframeAnimationOptions, onStop: () => void) {
    this.#layer = layer;
    this.#route = route;
    this.#film = film;
    this.#onStop = onStop;
    this.#geometry = geometryOf(layer);
    this.#containerSize = layer.containerSize;
    this.#isMeasuredEarly = !isTransformed(layer.history.values);
    this.#animation = layer.element.animate(film.keyframes, {
      ...timing,
      direction: 'reverse',
      fill: 'both',
    });
    if (film.usesOwn.transform || film.usesOwn.opacity)
      this.#animation.ready.then(() => this.#uncover(), ignore);
  }

  /** Takes its stance on a page that has been entered. Returns false if that is not the page that it expected. */
  enter(pageIndex: number, actualLeg: () => Leg | undefined): boolean {
    const { firstPage, legs } = this.#route;
    this.#index = pageIndex - firstPage;
    const leg = legs[this.#index];
    this.stance = leg ? 'following' : 'holding';
    return this.#fitsContainer() && (!leg || areLegsAlike(leg, actualLeg()));
  }

  /** Whether the view's actions need not run at this progress: it draws them, and the view is far from invisible. */
  sparesActionsAt(progress: number): boolean {
    return this.stance === 'following' && Boolean(this.#film.isPlainAt[this.#index]?.(progress));
  }

  holds({ transform, opacity }: Motion): boolean {
    const end = this.#film.ends[this.#index < 0 ? 0 : 1];
    return end.transform === transform && end.opacity === opacity;
  }

  /** Has what may have changed since it was made measured again, at the next layout. */
  doubtMeasurements(): void {
    const { history, measurements } = this.#layer;
    if (!isTransformed(history.values)) return;
    measurements.forget(this.#isMeasuredEarly ? 'all' : 'size');
    this.#isMeasuredEarly = false;
  }

  covers({ firstPage, legs }: Route): boolean {
    const shift = firstPage - this.#route.firstPage;
    return (
      legs.every((leg, index) => areLegsAlike(leg, this.#route.legs[index + shift])) &&
      this.#fitsContainer() &&
      this.#geometry === geometryOf(this.#layer)
    );
  }

  stop(): void {
    this.#animation.cancel();
    this.#onStop();
  }

  #uncover(): void {
    this.usesOwn = this.#film.usesOwn;
    if (this.#animation.playState !== 'idle') this.#layer.painter.adoptMover(this);
  }

  #fitsContainer(): boolean {
    const { width, height } = this.#layer.containerSize;
    return width === this.#containerSize.width && height === this.#containerSize.height;
  }
}
