import {
  PVActionFade,
  PVActionMove,
  PVActionRotate,
  PVActionScale,
  type PVDirection,
  type PVParametersInit,
} from 'pvview';
import { drawPath } from './draw-path.js';
import { LetterSpacing } from './letter-spacing.js';
import { along, type Cue, cue, enter, exit, inside, pop } from './motion.js';

/** What happens between one page and the next: in the distance behind the mountains, and in front of them. */
export type Scene = (direction: PVDirection) => { distance?: Cue[]; props: Cue[] };

const trails = ['trail-0', 'trail-1', 'trail-2'];
const hours = ['hour-0', 'hour-1', 'hour-2', 'hour-3', 'hour-4'];
const smooth: PVParametersInit = { timingFunction: 'easeInOutSine' };

// Each turn of the phone starts where the one before it stops.
const turnToMap = new PVActionRotate({ fromY: -1.9, toY: -0.36, parameters: smooth });
const turnToForecast = turnToMap.continueTo(0.36, smooth);
const spinToLogbook = turnToForecast.continueTo(2 * Math.PI - 0.3, smooth);
const turnAway = spinToLogbook.continueTo(2 * Math.PI + 1.4, { stopOffset: 0.5 });

const welcomeToTrails: Scene = (direction) => ({
  distance: [
    cue(
      'wordmark',
      new LetterSpacing(0, 0.4),
      new PVActionFade({ to: 0, parameters: { startOffset: 0.2, stopOffset: 0.65 } }),
    ),
    cue('cloud-far', exit(direction, 0.15)),
    cue('cloud-near', exit(direction, 0.3, 0, 0.6)),
  ],
  props: [
    cue('birds', exit(direction, 0.5, 0, 0.5)),
    ...trails.map((trail, i) => cue(trail, enter(direction, 0.25, 0.5 + i * 0.08, 0.82 + i * 0.08))),
  ],
});

const trailsToMap: Scene = (direction) => ({
  props: [
    ...trails.map((trail, i) => cue(trail, exit(direction, 0.25, i * 0.06, 0.3 + i * 0.06))),
    cue('stand', enter(direction, 0.3, 0.25, 0.8)),
    ...inside('stand', cue('phone', turnToMap)),
    ...inside('phone', cue('map')),
    ...inside('map', cue('route', drawPath(0.4)), cue('pin', pop(0.85))),
    cue('offline', pop(0.65, 0.9)),
    cue('turn', pop(0.75)),
  ],
});

const mapToForecast: Scene = (direction) => ({
  props: [
    cue('stand'),
    ...inside('stand', cue('phone', turnToForecast)),
    // Inside the phone, a relative distance of 1 is one display.
    ...inside(
      'phone',
      cue('map', new PVActionMove({ toTranslation: along(direction, -0.3), parameters: smooth })),
      cue('forecast', new PVActionMove({ fromTranslation: along(direction, 1), parameters: smooth })),
    ),
    ...inside('forecast', ...hours.map((hour, i) => cue(hour, pop(0.5 + i * 0.06, 0.75 + i * 0.06)))),
    cue('offline', exit(direction, 0.2, 0, 0.35)),
    cue('turn', exit(direction, 0.2, 0.1, 0.45)),
    cue('wind', enter(direction, 0.2, 0.55, 0.9)),
    cue('sunset', enter(direction, 0.2, 0.65)),
  ],
});

const forecastToLogbook: Scene = (direction) => {
  const whileTurnedAway = { startOffset: 0.4, stopOffset: 0.5 };
  return {
    props: [
      cue('stand'),
      ...inside('stand', cue('phone', spinToLogbook)),
      ...inside('phone', cue('logbook', new PVActionFade({ from: 0, parameters: whileTurnedAway }))),
      ...inside('logbook', cue('badge', pop(0.7)), cue('profile', drawPath(0.65))),
      cue('wind', exit(direction, 0.2, 0, 0.3)),
      cue('sunset', exit(direction, 0.2, 0.05, 0.35)),
      cue('summits', pop(0.7, 0.92)),
      cue('record', pop(0.78)),
    ],
  };
};

const logbookToCamp: Scene = (direction) => ({
  distance: [
    cue('stars', new PVActionFade({ from: 0 })),
    cue('moon', enter(direction, 0.15, 0.3)),
    cue('constellation', enter(direction, 0.08, 0.3, 0.8), drawPath(0.35)),
  ],
  props: [
    cue('stand', exit(direction, 0.15, 0, 0.5), new PVActionScale({ to: 0.7 })),
    ...inside('stand', cue('phone', turnAway)),
    cue('summits', exit(direction, 0.4, 0, 0.3)),
    cue('record', exit(direction, 0.4, 0.05, 0.35)),
    cue('camp', pop(0.55)),
  ],
});

export const scenes = [welcomeToTrails, trailsToMap, mapToForecast, forecastToLogbook, logbookToCamp];
