/** The element of index.html with this id. */
export function byId<Type extends HTMLElement>(id: string): Type {
  const element = document.querySelector<Type>(`#${id}`);
  if (!element) throw new Error(`The page has no element with id="${id}".`);
  return element;
}
