import { checkCall, checkNoArgument } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkChoice, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { addNew, put } from '../core/keys/collections.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'

function keepingFirst<T>(name: string, key?: (value: T) => unknown): Operator<T, T> {
  return zeroOrOne(name, (next) => {
    const seen = new Set<unknown>()
    return (value, state) => addNew(name, seen, key ? key(value) : value) && next(value, state)
  })
}

function keepingLast<T>(name: string, key: (value: T) => unknown): Operator<T, T> {
  return zeroOrMore(name, (_, emitAll) => {
    // Deleting a key and setting it again would keep the Map in order without a sort, but that
    // takes quadratic time in V8.
    const latest = new Map<unknown, { index: number; value: T }>()
    let index = 0
    return {
      step: (value) => void put(name, latest, key(value), { index: index++, value }),
      end: () =>
        emitAll([...latest.values()].sort((a, b) => a.index - b.index).map(({ value }) => value)),
    }
  })
}

/**
 * Drops repeats, with arrays, Dates and Temporal values compared by content. It holds the distinct elements.
 *
 * @keywords remove duplicates, unique, unique values, dedupe, deduplicate, drop duplicates, no
 *   repeats
 * @example
 * pipe([1, 2, 1, 3], distinct(), toArray()) // => [1, 2, 3]
 */
export function distinct<T>(_addParentheses?: never): Operator<T, T> {
  checkNoArgument('distinct', _addParentheses)
  return keepingFirst('distinct')
}

/**
 * Keeps the first element for each key, and holds the keys. With `keep: 'last'` it keeps the last,
 * at that element's position; it then holds one element for each key until the source ends.
 *
 * @param options `keep` is `'first'`, the default, or `'last'`.
 * @keywords remove duplicates, unique by field, dedupe by key, deduplicate, drop duplicates, one
 *   per id, latest per key
 * @example
 * pipe(['a1', 'b', 'a2'], distinctBy((id) => id[0]), toArray()) // => ['a1', 'b']
 * pipe(['a1', 'b', 'a2'], distinctBy((id) => id[0], { keep: 'last' }), toArray()) // => ['b', 'a2']
 */
export function distinctBy<T extends W, W = T, Z extends number = 0>(
  key: ((value: W) => unknown) | Late<NameOf<T>, Z>,
  options: {
    /** Which of the elements with one key is kept. It defaults to `'first'`. */
    keep?: 'first' | 'last' | undefined
  } = {},
): Operator<Input<T, W>, T> {
  checkCall('distinctBy', arguments, 2)
  const keyOf = pickerOf<(value: T) => unknown>('distinctBy', 'key', key, checkSyncFunction)
  checkRecord('distinctBy', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('distinctBy', options, ['keep'])
  const { keep = 'first' } = options
  checkChoice('distinctBy', 'keep', keep, ['first', 'last'])
  return (keep === 'first' ? keepingFirst : keepingLast)<T>('distinctBy', keyOf)
}
