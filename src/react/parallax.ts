import { createElement, type ForwardedRef, forwardRef, type HTMLAttributes } from 'react';

export interface PVParallaxProps extends HTMLAttributes<HTMLElement> {
  /** How far it travels on screen while its page travels one page. Default 1, or in a backdrop 0. */
  readonly speed?: number | undefined;
  /** What it has a whole page away. By default it keeps its own. */
  readonly opacity?: number | undefined;
  /** Default 1. */
  readonly scale?: number | undefined;
  /** Degrees, or a CSS angle. Default 0. */
  readonly rotate?: number | string | undefined;
  /** The element's tag. Default `'div'`. */
  readonly as?: keyof HTMLElementTagNameMap | undefined;
}

/** A `pv-parallax` element, for a page or a backdrop of a `PVPagesView`. */
export const PVParallax = /* @__PURE__ */ forwardRef(function PVParallax(
  props: PVParallaxProps,
  ref: ForwardedRef<HTMLElement>,
) {
  const { as = 'div', speed, opacity, scale, rotate, className, style, ...attributes } = props;
  const effect = {
    '--pv-speed': speed,
    '--pv-opacity': opacity,
    '--pv-scale': scale,
    '--pv-rotate': typeof rotate === 'number' ? `${rotate}deg` : rotate,
  };
  return createElement(as, {
    ...attributes,
    ref,
    className: className ? `pv-parallax ${className}` : 'pv-parallax',
    style: { ...effect, ...style },
  });
});
