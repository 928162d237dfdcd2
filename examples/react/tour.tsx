import {
  PVActionRotate,
  PVPageButtons,
  type PVTransition,
  type PVView,
  slideIn,
  slideOut,
  zoomIn,
} from 'pvview';
import { PVTour, PVTourDots, PVTourItem } from 'pvview/react';
import { useEffect, useRef, useState } from 'react';
import { Postcard, Stamp } from './postcard.js';
import { LandscapeStep, NameStep, PackingStep } from './steps.js';
import { useTrip } from './trip.js';

const leave = slideOut({ depth: 0.4, parameters: { stopOffset: 0.5 } });
const arrive = slideIn({ depth: 0.2, parameters: { startOffset: 0.4, timingFunction: 'easeOut' } });
const tilt = new PVActionRotate({ fromZ: -0.08, toZ: 0.06 });
const land = zoomIn({ scale: 2, parameters: { startOffset: 0.5, timingFunction: 'easeOutBack' } });

const transitions: PVTransition[] = [
  { postcard: tilt, landscape: leave, name: arrive },
  { postcard: tilt.continueTo(-0.03), stamp: land, name: leave, packing: arrive },
];
const namePage = 1;

export function Tour() {
  const { landscape, isNamed } = useTrip();
  const [view, setView] = useState<PVView<string> | null>(null);
  const back = useRef<HTMLButtonElement>(null);
  const next = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!view || !back.current || !next.current) return;
    const buttons = new PVPageButtons(view, { back: back.current, next: next.current });
    return () => buttons.destroy();
  }, [view]);

  return (
    <PVTour
      className={`tour ${landscape.toLowerCase()}`}
      label="Plan a trip"
      wheel="any"
      transitions={transitions}
      containers={{ stamp: 'postcard' }}
      maxPageIndex={isNamed ? null : namePage}
      ref={setView}
    >
      <PVTourItem name="postcard" className="art">
        <Postcard />
      </PVTourItem>
      <PVTourItem name="stamp" className="stamp">
        <Stamp />
      </PVTourItem>
      <PVTourItem name="landscape" className="caption">
        <LandscapeStep />
      </PVTourItem>
      <PVTourItem name="name" className="caption">
        <NameStep onSubmit={() => view?.next()} />
      </PVTourItem>
      <PVTourItem name="packing" className="caption">
        <PackingStep />
      </PVTourItem>

      <nav className="controls" aria-label="Tour">
        <button type="button" id="back" className="button" ref={back}>
          Back
        </button>
        <PVTourDots />
        <button type="button" id="next" className="button primary" ref={next}>
          Next
        </button>
      </nav>
    </PVTour>
  );
}
