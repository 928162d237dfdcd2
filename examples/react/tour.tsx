import { PVActionRotate, type PVTransition, slideIn, slideOut, zoomIn } from 'pvview';
import { PVTour, PVTourDots, PVTourItem } from 'pvview/react';
import { useState } from 'react';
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
const lastPage = transitions.length;

export function Tour() {
  const { landscape, isNamed } = useTrip();
  const [page, setPage] = useState(0);
  const maxPageIndex = isNamed ? lastPage : namePage;

  const back = () => page > 0 && setPage(page - 1);
  const next = () => page < maxPageIndex && setPage(page + 1);

  return (
    <PVTour
      className={`tour ${landscape.toLowerCase()}`}
      label="Plan a trip"
      wheel="any"
      transitions={transitions}
      containers={{ stamp: 'postcard' }}
      page={page}
      onPageChange={setPage}
      maxPageIndex={maxPageIndex}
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
        <NameStep onSubmit={next} />
      </PVTourItem>
      <PVTourItem name="packing" className="caption">
        <PackingStep />
      </PVTourItem>

      {/* Unlike `disabled`, `aria-disabled` lets a button keep the focus. */}
      <nav className="controls" aria-label="Tour">
        <button type="button" id="back" className="button" aria-disabled={page === 0} onClick={back}>
          Back
        </button>
        <PVTourDots />
        <button
          type="button"
          id="next"
          className="button primary"
          aria-disabled={page >= maxPageIndex}
          onClick={next}
        >
          Next
        </button>
      </nav>
    </PVTour>
  );
}
