import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { find } from '../common/dom.js';
import { Tour } from './tour.js';
import { TripProvider } from './trip.js';

createRoot(find('#root')).render(
  <StrictMode>
    <TripProvider>
      <Tour />
    </TripProvider>
  </StrictMode>,
);
