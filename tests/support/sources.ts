import { expectEqual } from './values.js'

/**
 * A source that records how it is used, and tells `onUse`. It throws `error` in place of the element
 * at `failAt`.
 */
export function tracked(
  values,
  { failAt = -1, error = undefined, closeError = undefined, onUse = () => {} } = {},
) {
  const log = { opened: 0, reads: 0, closed: 0, finished: false, readsAfterEnd: 0 }
  return {
    log,
    [Symbol.iterator]() {
      log.opened++
      const iterator = values[Symbol.iterator]()
      return {
        next() {
          onUse('read')
          if (log.finished || log.closed) log.readsAfterEnd++
          log.finished = true
          if (log.reads === failAt) throw error
          const result = iterator.next()
          log.finished = result.done
          if (!result.done) log.reads++
          return result
        },
        return() {
          onUse('close')
          log.closed++
          if (closeError) throw closeError
          return { done: true, value: undefined }
        },
      }
    },
  }
}

/** The async face of a source, and nothing else of it. */
export function asAsync(source) {
  return {
    log: source.log,
    [Symbol.asyncIterator]() {
      const iterator = source[Symbol.iterator]()
      return {
        next: async () => iterator.next(),
        return: async () => iterator.return?.() ?? { done: true },
      }
    },
  }
}

/** Opened at most once, closed exactly once if it was left unfinished, and not read after that. */
export function expectTidy({ log }) {
  const { opened, closed, readsAfterEnd } = log
  expectEqual(
    { opened, closed, readsAfterEnd },
    { opened: Math.min(opened, 1), closed: opened && !log.finished ? 1 : 0, readsAfterEnd: 0 },
  )
}

export function* once(values) {
  yield* values
}

export function* naturals() {
  for (let n = 0; ; n++) yield n
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index)
