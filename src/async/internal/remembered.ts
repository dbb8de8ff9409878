import type { AsyncSource } from '../types.js'
import { ended, openReader } from './reader.js'
import { asyncSequence } from './sequence.js'

interface Cell<T> {
  value?: T
  next?: Promise<Cell<T> | undefined>
}

/** What `memoize` means for an async source: its readers share one pass, and never close it. */
export function remembered<T>(source: AsyncSource<T>): AsyncIterable<T> {
  const reader = openReader(source)
  const start: Cell<T> = {}
  return asyncSequence(() => {
    let cell = start
    return {
      async pull() {
        const next = await (cell.next ??= reader
          .read()
          .then((result) => (result.done ? undefined : { value: result.value })))
        return next ? { done: false, value: (cell = next).value! } : ended()
      },
      close: () => Promise.resolve(),
    }
  })
}
