import fc from 'fast-check'
import { tracked } from '../support/sources.js'

export const INPUT = [3, 1, 4, 1, 5, 9, 2, 6]

class Marked {
  constructor(
    public kind,
    public value,
  ) {}
}

/** An argument that is a second source. */
export const other = (values) => new Marked('other', values)
/** An argument that may be anything, and so has no check. */
export const anything = (value) => new Marked('anything', value)
/** An argument that is a call of another export. */
export const nested = (f, ...args) => new Marked('nested', [f, args])
/** A callback that returns an iterable, which has to be closed as well. */
export const opening = (f) => new Marked('opening', f)

/**
 * One line of the contract: `f(...args)` behaves as `model` does on an array.
 *
 * - `reads`: for an operator, the source elements read to get one result and two. For a collector,
 *   the elements read, if it stops early.
 * - `total`: the source elements that an operator reads in all, if it stops early.
 * - `otherReads`: the elements of its first other source that it reads to get two results.
 * - `from` makes the input from numbers.
 * - `endless` marks an operator of which only the start is compared.
 * - `leavesOpen` marks one that does not close its source, by design.
 * - `sourceCheckedBy` names the step that rejects a bad source, for a composition.
 * - `since` is the first release that takes these arguments and makes the same calls for them, if the
 *   function is older.
 * - `combines: false` marks a collector that has no `combine`.
 */
export const row = (f, args, model, options = {}) => ({
  name: f.name,
  f,
  args,
  model,
  from: (numbers) => numbers,
  [fc.toStringMethod]: () => `${f.name}(${args})`,
  ...options,
})

const lengthOf = (callback, wrapper) =>
  Object.defineProperty(wrapper, 'length', { value: callback.length })

/**
 * Makes a row's function with its callbacks counted, and its other sources tracked. `pick` swaps an
 * export for its namesake in another build, and `onCall` hears of each call of a callback.
 */
export function build(
  { f, args },
  {
    failAtCall = -1,
    error = undefined,
    wrapOther = tracked,
    wrapInner = tracked,
    pick = (each) => each,
    onCall = () => {},
  } = {},
) {
  const made = { sources: [], calls: 0, step: undefined }
  const track = (source) => (made.sources.push(source), source)
  let callbacks = 0
  const counted = (callback, key) => {
    const id = callbacks++
    const wrapper = (...values) => {
      // A collector's `done` is a question, which may be asked any number of times.
      if (key !== 'done') onCall(id, values)
      if (made.calls++ === failAtCall) throw error
      return callback(...values)
    }
    return lengthOf(callback, wrapper)
  }
  const resolve = (arg, key) => {
    if (typeof arg === 'function') return counted(arg, key)
    if (Array.isArray(arg)) return arg.map(resolve)
    if (arg?.constructor === Object)
      return Object.fromEntries(
        Object.entries(arg).map(([key, value]) => [key, resolve(value, key)]),
      )
    if (!(arg instanceof Marked)) return arg
    if (arg.kind === 'other') return track(wrapOther(arg.value))
    if (arg.kind === 'opening')
      return counted(lengthOf(arg.value, (...values) => track(wrapInner(arg.value(...values)))))
    return arg.kind === 'nested' ? pick(arg.value[0])(...arg.value[1].map(resolve)) : arg.value
  }
  made.args = args.map(resolve)
  made.step = pick(f)(...made.args)
  return made
}

export const isChecked = (arg) => arg?.kind !== 'anything'

/** The function of a row, with plain arrays as its other sources so that it can run many times. */
export const plain = (entry) => build(entry, { wrapOther: (values) => values }).step
