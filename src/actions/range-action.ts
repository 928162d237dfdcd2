import { check, checkOptions } from '../checks.js';
import type { PVParametersInit } from '../timing/parameters.js';
import { PVAction } from './action.js';

/** An action that runs from one value to another. `Self` is the subclass. */
export abstract class RangeAction<Value, Self extends PVAction> extends PVAction {
  readonly from: Value;
  readonly to: Value;

  protected constructor(from: Value, to: Value, parameters: PVParametersInit | undefined) {
    super(parameters);
    this.from = from;
    this.to = to;
  }

  reverse(parameters?: PVParametersInit): Self {
    return this.between(this.to, this.from, parameters);
  }

  /** The same ends with other parameters. Omitted ones mean the defaults. */
  copy(parameters?: PVParametersInit): Self {
    return this.between(this.from, this.to, parameters);
  }

  /** An action that starts where this one stops. Omitted parameters mean the defaults. */
  continueTo(value: Value, parameters?: PVParametersInit): Self {
    return this.between(this.to, value, parameters);
  }

  protected abstract between(from: Value, to: Value, parameters: PVParametersInit | undefined): Self;
}

const keysByOwner = new Map<string, string[]>();

/** Which pair of arguments `init` holds, by its suffix: `'X'` for `fromX` and `toX`. The first is the default. */
export function pairIn<const Suffix extends string>(
  owner: string,
  init: object,
  suffixes: readonly [Suffix, ...Suffix[]],
): Suffix {
  const name = `${owner}: options`;
  const keys = keysByOwner.get(owner) ?? [
    ...suffixes.flatMap((suffix) => [`from${suffix}`, `to${suffix}`]),
    'parameters',
  ];
  keysByOwner.set(owner, keys);
  checkOptions(name, init, keys);

  let given: Suffix | undefined;
  for (const key in init) {
    const suffix = suffixes[Math.floor(keys.indexOf(key) / 2)] ?? given;
    check((given ?? suffix) === suffix, name, init, 'one from/to pair: use an action for each');
    given = suffix;
  }
  return given ?? suffixes[0];
}
