import { inOutSine, outCubic, PVScrollAnimator } from 'pvview/scroll';
import { find } from '../common/dom.js';
import { createCard, hikes, walks } from './cards.js';

for (const [index, hike] of hikes.entries()) {
  const { card, sun, far, middle, near, words } = createCard(hike, index);
  if (index === 0) find('#shelf').before(card);
  else find('#feed').append(card);

  // The further away a part of the picture is, the more it lags behind its card.
  const picture = new PVScrollAnimator();
  for (const [part, lag] of [
    [sun, 120],
    [far, 70],
    [middle, 35],
    [near, -15],
  ] as const) {
    picture.startState(part, { translationY: -lag / 2 }).endState(part, { translationY: lag });
  }

  new PVScrollAnimator()
    .startEndState(card, { scale: { value: 0.85, easing: outCubic }, borderRadius: 64 })
    .startState(words, { translationX: { value: 80, easing: inOutSine, range: [0.4, 0.8] } })
    .attach(picture)
    .track(card);
}

for (const [index, walk] of walks.entries()) {
  const { card, sun, far, middle } = createCard(walk, index + hikes.length);
  find('#strip').append(card);
  new PVScrollAnimator({ direction: 'horizontal' })
    .startEndState(card, { scale: 0.7, filter: 'saturate(0.2)' })
    .startState([sun, far], { translationX: -50 })
    .endState([sun, far], { translationX: 50 })
    .startState(middle, { translationX: -25 })
    .endState(middle, { translationX: 25 })
    .track(card, { scroller: find('#strip') });
}
