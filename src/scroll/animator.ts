import { check, checkChoice, checkElement, checkOptions, isElement } from '../checks.js';
import { Faults } from '../faults.js';
import { batch } from '../layer/batch.js';
import type { PVTarget } from '../layer/types.js';
import type { PVDirection } from '../pager/types.js';
import { resizeObserver } from '../platform.js';
import { Unproxied } from '../unproxied.js';
import { isPage, scrollerAround } from './geometry.js';
import { Source, type Track } from './source.js';
import { changesOf, isAction, type PVScrollState, warnIfOnlyForSvg } from './state.js';
import { type Side, Subject } from './subject.js';
import { expectTracking, noteTracking } from './untracked.js';

export interface PVScrollAnimatorOptions {
  /** The axis that its cell scrolls along. Default `'vertical'`. */
  readonly direction?: PVDirection;
}

export interface PVTrackOptions {
  /** Default: the nearest ancestor that scrolls on the animator's axis, or else the page. */
  readonly scroller?: HTMLElement | Document | Window | null | undefined;
}

type Targets = PVTarget | Iterable<PVTarget>;

/** A cell this close to the centre, in lengths of the scroller, is on it. */
const centered = 0.0005;

/** Shows elements in a start state as a cell arrives, at rest while it is centred, and in an end state as it leaves. */
export class PVScrollAnimator extends Unproxied {
  readonly direction: PVDirection;
  readonly #subjects = new Map<PVTarget, Subject>();
  readonly #attached = new Set<PVScrollAnimator>();

  readonly #tracks = new Map<Track, Source>();
  readonly #parents = new Set<PVScrollAnimator>();
  readonly #faults = new Faults();
  /** Whether it has ever been tracked or attached. */
  #isInUse = false;

  constructor(options: PVScrollAnimatorOptions = {}) {
    super();
    checkOptions('PVScrollAnimator: options', options, ['direction']);
    this.direction = checkChoice('PVScrollAnimator: direction', options.direction ?? 'vertical', [
      'horizontal',
      'vertical',
    ]);
  }

  /** How the targets look while the cell is still to come. A property that is given again replaces the earlier one. */
  startState(targets: Targets, state: PVScrollState): this {
    return this.#declare(['start'], targets, state);
  }

  /** How the targets look once the cell has gone by. */
  endState(targets: Targets, state: PVScrollState): this {
    return this.#declare(['end'], targets, state);
  }

  /** One state for both sides. */
  startEndState(targets: Targets, state: PVScrollState): this {
    return this.#declare(['start', 'end'], targets, state);
  }

  /** Hands this animator's side and progress on to another, whose own direction is then ignored. */
  attach(child: PVScrollAnimator): this {
    const name = 'PVScrollAnimator: attached animator';
    check(child instanceof PVScrollAnimator, name, child, 'a PVScrollAnimator');
    check(
      !child.#chain().has(this),
      name,
      child,
      'one that does not lead back to this one: that would be a cycle',
    );
    this.#attached.add(child);
    child.#parents.add(this);
    child.#use();
    this.refresh();
    return this;
  }

  /** Follows a cell's distance from the centre of its scroller. Returns the function that stops, and restores. */
  track(cell: HTMLElement, options: PVTrackOptions = {}): () => void {
    this.#use();
    checkElement('PVScrollAnimator: cell', cell);
    checkOptions('PVScrollAnimator: track options', options, ['scroller']);
    const { ownerDocument } = cell;
    const scroller = (
      isPage(options.scroller, ownerDocument) ? ownerDocument.documentElement : options.scroller
    ) as HTMLElement | undefined;
    if (scroller) checkElement('PVScrollAnimator: scroller', scroller);

    const track: Track = {
      cell,
      isVertical: this.direction === 'vertical',
      prepare: () => this.#forEachSubject((subject) => subject.prepare()),
      release: () => this.#forEachSubject((subject) => subject.release()),
      show: (distance) => {
        const t = Math.abs(distance) <= centered ? 1 : 1 - Math.abs(distance);
        this.#forEachSubject((subject) => subject.show(distance < -centered ? 'end' : 'start', t));
      },
    };

    let stopFollowing: () => void;
    const follow = () => {
      const source = Source.of(scroller ?? scrollerAround(cell, track.isVertical));
      this.#tracks.set(track, source);
      stopFollowing = source.add(track);
    };
    if (scroller || cell.isConnected) {
      follow();
    } else {
      // Its scroller can only be found once it is in the document.
      const arrival = resizeObserver(() => {
        if (!cell.isConnected) return;
        arrival.disconnect();
        follow();
      });
      arrival.observe(cell);
      stopFollowing = () => arrival.disconnect();
    }

    return () => {
      stopFollowing();
      if (this.#tracks.delete(track)) batch(track.release);
    };
  }

  /** Takes the resting values and the cell's place again, after a change to the targets' CSS. */
  refresh(): void {
    for (const [track, source] of this.#tracks) source.refresh([track]);
    for (const parent of this.#parents) parent.refresh();
  }

  #use(): void {
    this.#isInUse = true;
    noteTracking(this);
  }

  #declare(sides: Side[], targets: Targets, state: PVScrollState): this {
    // A <form>, a <select> and a string are iterable too.
    const isMany =
      targets && typeof targets === 'object' && !isElement(targets) && Symbol.iterator in targets;
    const elements = isMany ? [...(targets as Iterable<PVTarget>)] : [targets as PVTarget];
    for (const element of elements) checkElement('PVScrollAnimator: target', element);
    const [changes, actions] = isAction(state) ? [[], [state]] : [changesOf(state), []];
    if (elements[0] && !this.#isInUse) expectTracking(this, elements[0]);
    warnIfOnlyForSvg(changes, elements);

    for (const element of elements) {
      const subject = this.#subjects.get(element) ?? new Subject(element);
      this.#subjects.set(element, subject);
      for (const side of sides) {
        for (const [key, change] of changes) subject[side].changes.set(key, change);
        subject[side].actions.push(...actions);
      }
    }
    this.refresh();
    return this;
  }

  /** This animator and those attached to it, to any depth, each once and after the one that leads to it. */
  #chain(): Set<PVScrollAnimator> {
    const chain = new Set<PVScrollAnimator>([this]);
    for (const animator of chain) for (const child of animator.#attached) chain.add(child);
    return chain;
  }

  #forEachSubject(visit: (subject: Subject) => void): void {
    for (const animator of this.#chain()) {
      for (const subject of animator.#subjects.values()) this.#faults.guard(subject, () => visit(subject));
    }
  }
}
