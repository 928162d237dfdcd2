import type { PVPages } from 'pvview';

/** Lets no swipe, key, dot or button go past `pageIndex` while `form` is invalid. */
export function lockUntilValid(pages: PVPages, pageIndex: number, form: HTMLFormElement): void {
  const update = () => {
    pages.maxPageIndex = form.matches(':valid') ? null : pageIndex;
  };
  form.addEventListener('input', update);
  // The user may have filled it in before the script arrived.
  update();

  // Enter in a field does what Next does.
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    pages.next();
  });
}
