'use client';

export { PVCarouselView, type PVCarouselViewProps } from './carousel.js';
export { PVTour, PVTourDots, PVTourItem, type PVTourItemProps, type PVTourProps } from './tour.js';
export type { PVPageProps } from './use-page.js';
export { type UsePVViewOptions, usePVView } from './use-view.js';
