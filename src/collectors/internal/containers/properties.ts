import { fail } from '../../../core/checks/fail.js'
import { type Merge, rejectRepeat } from './entries.js'

/** The state of `toObject`. An entry keeps the key as it was given, which is what `merge` gets. */
export type Properties = Map<PropertyKey, [PropertyKey, unknown]>

export function addProperty(
  properties: Properties,
  key: unknown,
  value: unknown,
  merge?: Merge<PropertyKey, unknown>,
): undefined {
  if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
    fail('toObject', 'key', 'key must be a string, number or symbol', key)
  }
  const name = typeof key === 'number' ? `${key}` : key
  const old = properties.get(name)
  properties.set(name, [
    key,
    !old ? value : merge ? merge(old[1], value, key) : rejectRepeat('toObject', name),
  ])
}

export const objectOf = (properties: Properties): object => Object.fromEntries(properties.values())
