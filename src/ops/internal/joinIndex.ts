import { put } from '../../core/keys/collections.js'

/**
 * The rows of `other`. Those that share a key are chained by position, which saves an array a key.
 */
export interface JoinIndex<R> {
  rows: R[]
  firstWithKey: Map<unknown, number>
  nextWithKey: (number | undefined)[]
}

export function indexRows<R>(
  name: string,
  other: Iterable<R>,
  key: (value: R) => unknown,
): JoinIndex<R> {
  const rows: R[] = []
  const keys: unknown[] = []
  for (const row of other) {
    rows.push(row)
    keys.push(key(row))
  }
  const firstWithKey = new Map<unknown, number>()
  const nextWithKey = new Array<number | undefined>(rows.length)
  for (let position = rows.length - 1; position >= 0; position--) {
    nextWithKey[position] = firstWithKey.get(keys[position])
    put(name, firstWithKey, keys[position], position)
  }
  return { rows, firstWithKey, nextWithKey }
}
