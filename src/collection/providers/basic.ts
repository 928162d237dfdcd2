import { check, checkFunction, checkWhole } from '../../checks.js';
import type { Size } from '../geometry.js';
import { PVProvider, type PVProviderOptions, type Scope, type Section } from './provider.js';
import { Run } from './run.js';
import { checkSource, type PVSizeSource, type PVViewSource, sourceKeys } from './source.js';

/** Every item is laid out, in up to 32 bytes. */
export const maxItems = 5_000_000;

export interface PVBasicProviderOptions<Item, View extends HTMLElement = HTMLElement>
  extends PVProviderOptions,
    PVViewSource<Item, View> {
  /** It is not copied. After editing it in place, call `setNeedsReload`. */
  readonly data: readonly Item[];
  /** Follows an item from one reload to the next. Default: its index. */
  identifier?(item: Item, index: number): string | number;
}

/** A view for each item of an array. With no `size`, an item is as large as the layout offers. */
export class BasicProvider<Item, View extends HTMLElement = HTMLElement> extends PVProvider<
  PVBasicProviderOptions<Item, View>
> {
  constructor(options: PVBasicProviderOptions<Item, View>) {
    super('BasicProvider', options, ['data', 'identifier', ...sourceKeys]);
  }

  get data(): readonly Item[] {
    return this.options.data;
  }
  set data(data: readonly Item[]) {
    this.change({ data });
  }

  get size(): PVSizeSource<Item> | undefined {
    return this.options.size;
  }
  set size(size: PVSizeSource<Item> | undefined) {
    this.change({ size });
  }

  /** @internal */
  protected check(options: PVBasicProviderOptions<Item, View>): void {
    const { data, identifier } = options;
    check(Array.isArray(data), 'BasicProvider: data', data, 'an array');
    checkWhole('BasicProvider: data.length', data.length, 0, maxItems);
    if (identifier) checkFunction('BasicProvider: identifier', identifier);
    checkSource('BasicProvider: ', options);
  }

  /** @internal */
  protected lay(container: Size, scope: Scope): Section {
    this.check(this.options);
    return new Run(this.options, scope).lay(container, this.layout);
  }
}
