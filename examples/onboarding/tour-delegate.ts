import {
  layerOf,
  type PVActionType,
  type PVDirection,
  type PVTarget,
  type PVView,
  type PVViewDelegate,
} from 'pvview';
import { mountains, sky } from './landscape.js';
import { type Cue, cue, enter, exit } from './motion.js';
import { scenes } from './scenes.js';

/** Tells the view what is on each page. The views are copies of the templates in index.html. */
export class TourDelegate implements PVViewDelegate<Cue> {
  axis: PVDirection = 'horizontal';

  direction(): PVDirection {
    return this.axis;
  }

  numberOfPages(): number {
    return scenes.length + 1;
  }

  /** A page's actions lead to the next page, so it lists both what leaves and what arrives, back to front. */
  itemsOnPage(page: number): Cue[] {
    const { distance = [], props = [] } = scenes[page]?.(this.axis) ?? {};
    return [
      ...sky(page),
      ...distance,
      ...mountains(page, this.axis),
      ...props,
      cue(`caption-${page}`, exit(this.axis, 0.08, 0, 0.38)),
      cue(`caption-${page + 1}`, enter(this.axis, 0.08, 0.36)),
    ];
  }

  viewForItem({ identifier }: Cue): PVTarget {
    for (const template of document.querySelectorAll('template')) {
      const original = template.content.querySelector<PVTarget>(`[data-item="${identifier}"]`);
      if (!original) continue;
      const element = document.importNode(original, true);
      if (identifier === 'phone') layerOf(element).perspective = 1000;
      return element;
    }
    throw new Error(`No template has an element with data-item="${identifier}".`);
  }

  /** A nested item goes into its container's slot, such as the phone's display, or else the container itself. */
  containerViewForItem({ inside }: Cue, _page: number, view: PVView<Cue>): PVTarget | undefined {
    const container = inside ? view.viewForItem(inside) : undefined;
    return container?.querySelector<PVTarget>(`[data-slot="${inside}"]`) ?? container;
  }

  actionsOfItem({ actions }: Cue): PVActionType[] {
    return actions;
  }
}
