import { useState } from 'react';
import { landscapes, useTrip } from './trip.js';

export function LandscapeStep() {
  const { landscape, change } = useTrip();
  return (
    <>
      <p className="eyebrow">Context</p>
      <h2>Where to?</h2>
      <p>Your choice reaches every item, as it would any other component.</p>
      <fieldset className="options" aria-label="Landscape">
        {landscapes.map((each) => (
          <label key={each} className="choice">
            <input
              type="radio"
              name="landscape"
              value={each}
              checked={each === landscape}
              onChange={() => change({ landscape: each })}
            />
            {each}
          </label>
        ))}
      </fieldset>
    </>
  );
}

export function NameStep({ onSubmit }: { onSubmit: () => void }) {
  const { name, isNamed, change } = useTrip();
  return (
    <>
      <p className="eyebrow">Validation</p>
      <h2>Name your trip</h2>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        <label className="field">
          Trip name
          <input
            id="name"
            value={name}
            maxLength={24}
            required
            autoComplete="off"
            aria-describedby="rule"
            onChange={({ target }) => change({ name: target.value })}
          />
        </label>
        <p id="rule" role="status">
          {isNamed ? 'That will do. The next page is open.' : 'Three characters or more open the next page.'}
        </p>
      </form>
    </>
  );
}

const gear = ['Map', 'Water', 'Torch'];

export function PackingStep() {
  const [packed, setPacked] = useState<readonly string[]>([]);
  const toggle = (thing: string) =>
    setPacked(packed.includes(thing) ? packed.filter((each) => each !== thing) : [...packed, thing]);
  return (
    <>
      <p className="eyebrow">State</p>
      <h2>
        {packed.length} of {gear.length} packed
      </h2>
      <p>Leave this page and come back: the item keeps its own state.</p>
      <fieldset className="options" aria-label="Packing list">
        {gear.map((thing) => (
          <label key={thing}>
            <input
              type="checkbox"
              value={thing}
              checked={packed.includes(thing)}
              onChange={() => toggle(thing)}
            />
            {thing}
          </label>
        ))}
      </fieldset>
    </>
  );
}
