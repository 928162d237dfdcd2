import type { PagedView } from '../pager/paged-view.js';
import type { Pager } from '../pager/pager.js';

/** The bindings need a little more of a view than its users do. */
export const pagerOf = (view: PagedView): Pager => (view as unknown as { pager: Pager }).pager;
