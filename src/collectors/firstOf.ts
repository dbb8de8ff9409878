import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

interface Kept<T> {
  found: boolean
  element: T | undefined
}

function keep<T>(element: T | undefined, kept: Kept<T>): undefined {
  kept.found = true
  kept.element = element
}

/** Keeps the last element that it is given, and applies `f` to it at the end. If it `stops`, that is the first. */
function keeping<T, R>(name: string, f: Picker<T, R>, stops: boolean): Collector<T, R | undefined> {
  const valueOf = pickerOf(name, 'f', f, checkFunction)
  return folding<T, Kept<T>, R | undefined>(name, {
    init: () => ({ found: false, element: undefined }),
    step: keep,
    done: stops ? ({ found }) => found : undefined,
    combine(into, from) {
      if (from.found && !(stops && into.found)) keep(from.element, into)
    },
    finish: ({ found, element }) => (found ? valueOf(element as T) : undefined),
  })
}

/**
 * `f` of the first element, or `undefined` if there is none. Use it for a field of a group's first
 * row. It reads one element.
 *
 * @param f Gets the first element, and gives the result.
 * @keywords first value, field of first row, opening value
 * @example
 * const visits = [{ id: 7, name: 'Ada' }, { id: 7, name: 'Ada L.' }]
 * pipe(visits, aggregateBy('id', { name: firstOf('name') })) // => [{ id: 7, name: 'Ada' }]
 */
export function firstOf<T, R, N extends NameOf<T> = never, Z extends number = 0>(
  f: ((value: T) => R) | Late<Name<T, N>, Z>,
): Collector<T, ValueOf<T, N, R> | undefined>
export function firstOf<T, R>(f: Picker<T, R>): Collector<T, R | undefined> {
  checkPickingCall('firstOf', arguments, 1)
  return keeping('firstOf', f, true)
}

/**
 * `f` of the last element, or `undefined` if there is none. `f` runs only on that element.
 *
 * @param f Gets the last element, and gives the result.
 * @keywords last value, field of last row, closing value, latest value
 * @example
 * pipe([{ price: 3 }, { price: 5 }], lastOf('price')) // => 5
 */
export function lastOf<T, R, N extends NameOf<T> = never, Z extends number = 0>(
  f: ((value: T) => R) | Late<Name<T, N>, Z>,
): Collector<T, ValueOf<T, N, R> | undefined>
export function lastOf<T, R>(f: Picker<T, R>): Collector<T, R | undefined> {
  checkPickingCall('lastOf', arguments, 1)
  return keeping('lastOf', f, false)
}
