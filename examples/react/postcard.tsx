import { useTrip } from './trip.js';

const skylines = {
  Alpine: 'M0,150 50,90 80,118 150,40 205,112 240,80 300,145V220H0z',
  Desert: 'M0,150H30L46,92H104L118,140H170L182,70H214L222,104H246L260,150H300V220H0z',
  Forest: 'M0,150 28,84 50,134 82,56 114,136 140,92 164,138 200,66 232,136 262,88 300,156V220H0z',
};

export function Postcard() {
  const { landscape, name } = useTrip();
  return (
    <figure className="postcard">
      <svg viewBox="0 0 300 220" aria-hidden="true">
        <circle cx="86" cy="62" r="42" fill="#fff3d6" opacity=".25" />
        <circle cx="86" cy="62" r="28" fill="#fff3d6" />
        <path fill="var(--far)" d={skylines[landscape]} />
        <path fill="var(--near)" opacity=".55" d="M0,176Q70,130 150,164T300,146V220H0z" />
        <path fill="var(--near)" d="M0,184Q90,206 170,186T300,192V220H0z" />
      </svg>
      <figcaption>
        <span>{landscape}</span>
        <b>{name.trim() || 'Your next trip'}</b>
      </figcaption>
    </figure>
  );
}

export function Stamp() {
  return (
    <svg viewBox="0 0 40 40" role="img" aria-label="Planned">
      <circle cx="20" cy="20" r="20" fill="var(--accent)" />
      <path
        d="M12,21 18,27 29,14"
        fill="none"
        stroke="var(--night)"
        strokeWidth="3.5"
        strokeLinecap="round"
      />
    </svg>
  );
}
