import type { Size } from '../numbers/size.js';

/**
 * An element's animated state. Actions set these properties instead of `style.transform`, so that they compose.
 * The order is translate, perspective, rotate Z, Y, X, scale. What nothing has set is left to the element's CSS.
 */
export interface PVLayer {
  /** Pixels, on top of where the view is placed. Default 0. */
  translationX: number;
  translationY: number;
  /** Default 1. */
  scaleX: number;
  scaleY: number;
  /** Radians. Default 0. */
  rotationX: number;
  rotationY: number;
  /** Radians, clockwise. Default 0. */
  rotationZ: number;
  /** Default 1. */
  opacity: number;
  /** The viewer's distance in pixels, for X and Y rotation. A negative one swaps near and far. Default 0: none. */
  perspective: number;
  /** A view with a higher value stacks above its siblings, whatever their order. Default 0. */
  zPosition: number;
  /** The view's centre in its container, in pixels. Null until set. */
  centerX: number | null;
  centerY: number | null;
  /** The border-box size in pixels. Null until set. */
  width: number | null;
  height: number | null;
  /** The size that relative values are fractions of: the container's padding box, in pixels. */
  readonly containerSize: Size;
  /** Sets any other CSS property, so that it is undone with the layer. Null hands it back to the element's CSS. */
  setStyle(name: string, value: string | number | null): void;
}
