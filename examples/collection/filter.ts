import { create, find } from '../common/dom.js';
import { type Photo, subjects } from './photos.js';

export interface Filter {
  /** Whether there is a search or a subject. */
  readonly isActive: boolean;
  passes(photo: Photo): boolean;
}

const search = find<HTMLInputElement>('#search');
const chips = find('#subjects');

for (const subject of ['', ...subjects]) {
  const radio = create('input', { type: 'radio', name: 'subject', value: subject });
  radio.checked = !subject;
  chips.append(create('label', { class: 'choice button' }, radio, subject || 'All'));
}

/** What the search field and the chips ask for. */
export function readFilter(): Filter {
  const subject = find<HTMLInputElement>(':checked', chips).value;
  const words = search.value.toLowerCase().match(/\S+/g) ?? [];
  return {
    isActive: subject !== '' || words.length > 0,
    passes(photo) {
      if (subject && photo.subject !== subject) return false;
      const text =
        `${photo.title} ${photo.subject} ${photo.place} ${photo.light} ${photo.month}`.toLowerCase();
      return words.every((word) => text.includes(word));
    },
  };
}

export function onFilterChange(listener: () => void): void {
  for (const control of [search, chips]) control.addEventListener('input', listener);
}

export function clearFilter(): void {
  find<HTMLInputElement>('input', chips).checked = true;
  search.value = '';
  search.dispatchEvent(new Event('input'));
}
