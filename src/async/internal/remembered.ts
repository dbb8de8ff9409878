import type { AsyncInput } from '../types.js'
import { Reader } from './reader.js'
import { asyncSequence } from './sequence.js'
import { ended, ignore } from './streams.js'

interface Cell<T> {
  value?: T
  next?: Promise<Cell<T> | undefined>
}

/** `memoize` for an async source: all readers share one pass, and none closes it. */
export function remembered<T>(source: AsyncInput<T>): AsyncIterable<T> {
  let shared: Reader<T> | undefined
  const start: Cell<T> = {}
  return asyncSequence(() => {
    const reader = (shared ??= new Reader('through', source))
    let cell = start
    return {
      async pull() {
        const next = await (cell.next ??= reader
          .read()
          .then((result) => (result.done ? undefined : { value: result.value })))
        return next ? { done: false, value: (cell = next).value! } : ended()
      },
      abortCalls: ignore,
      close: () => Promise.resolve(),
    }
  })
}
