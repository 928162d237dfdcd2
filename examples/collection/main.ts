import {
  ComposedProvider,
  EmptyStateProvider,
  fadeAnimator,
  type PVAnimator,
  PVCollectionView,
  type PVProvider,
  scaleAnimator,
  simpleAnimator,
  wobbleAnimator,
} from 'pvview/collection';
import { create, find } from '../common/dom.js';
import { favourites } from './favourites.js';
import { clearFilter, onFilterChange, readFilter } from './filter.js';
import { createNotice } from './notice.js';
import { countOf } from './photos.js';
import { library, showPhotos, shufflePhotos } from './sections.js';
import { shelf, strip } from './strip.js';

const page = new ComposedProvider<PVProvider>({ sections: [shelf, library] });

const gallery = new PVCollectionView(find('#gallery'), {
  label: 'Photos',
  provider: new EmptyStateProvider({
    content: page,
    createView() {
      const clear = create('button', { class: 'button', type: 'button' }, 'Show all photos');
      clear.addEventListener('click', clearFilter);
      return createNotice(
        'Nothing matches',
        'Try a place, a month or a time of day, such as “Japan dusk”.',
        clear,
      );
    },
  }),
});

// Changing the providers is all it takes. The collection reloads once, on the next frame, and animates the difference.
function refresh(): void {
  const { isActive, passes } = readFilter();
  page.sections = isActive ? [library] : [shelf, library];
  find('#count').textContent = countOf(showPhotos(passes));
}

onFilterChange(() => {
  gallery.scrollToIndex(0);
  refresh();
});

find('#shuffle').addEventListener('click', () => {
  shufflePhotos();
  refresh();
});

favourites.addEventListener('change', () => library.setNeedsReload());

const animators: Record<string, PVAnimator> = {
  Scale: scaleAnimator({ duration: 600, spring: true }),
  Fade: fadeAnimator({ duration: 450 }),
  Simple: simpleAnimator({ duration: 450 }),
  Wobble: wobbleAnimator(),
};
const choice = find<HTMLSelectElement>('#animator');
choice.append(...Object.keys(animators).map((name) => new Option(name)));
choice.addEventListener('change', applyAnimator);

function applyAnimator(): void {
  for (const collection of [gallery, strip]) collection.animator = animators[choice.value];
}

applyAnimator();
refresh();
