import { hasMethod } from '../../core/checks/describe.js'
import type { AsyncSource } from '../types.js'

/** One pass over a source, which is opened by the first read. Reads must not overlap. */
export interface Reader<T> {
  read(): Promise<IteratorResult<T, undefined>>
  /** Closes the source at most once, and not after it has ended or failed. */
  close(): Promise<void>
}

export const ended = (): IteratorReturnResult<undefined> => ({ done: true, value: undefined })

export const ignore = (): void => undefined

/** A web stream's own iterator would put off cancelling until a pending read is answered. */
function webStreamIterator<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader()
  const unlock = (): void => reader.releaseLock()
  return {
    async next() {
      const result = await reader.read().catch((error) => {
        unlock()
        throw error
      })
      if (result.done) unlock()
      return result as IteratorResult<T>
    },
    return: () => reader.cancel().finally(unlock).then(ended),
  }
}

function iteratorOf<T>(source: AsyncSource<T>): Iterator<T> | AsyncIterator<T> {
  if (!hasMethod(source, Symbol.asyncIterator)) return (source as Iterable<T>)[Symbol.iterator]()
  if (hasMethod(source, 'getReader'))
    return webStreamIterator(source as unknown as ReadableStream<T>)
  return (source as AsyncIterable<T>)[Symbol.asyncIterator]()
}

function destroyIfNodeStream(source: unknown): void {
  if (hasMethod(source, 'pipe') && hasMethod(source, 'destroy'))
    (source as { destroy(): void }).destroy()
}

/** Lets go of a source that will never be read. Unlike an iterable, a stream is open from the start. */
export function discard(source: AsyncSource<unknown>): void {
  if (hasMethod(source, 'getReader')) (source as unknown as ReadableStream).cancel().catch(ignore)
  else destroyIfNodeStream(source)
}

export function openReader<T>(source: AsyncSource<T>): Reader<T> {
  const isAsync = hasMethod(source, Symbol.asyncIterator)
  let iterator: Iterator<T> | AsyncIterator<T> | undefined
  let exhausted = false
  let reading = false
  let closing: Promise<void> | undefined

  async function close(): Promise<void> {
    // An abort may come from inside the source, which cannot be closed while it is running.
    await undefined
    if (!iterator || exhausted) return
    if (!reading) return void (await iterator.return?.())
    // An async generator answers `return` only after the pending read, which may never end.
    Promise.resolve(iterator.return?.()).catch(ignore)
    // A Node stream's iterator is such a generator, and this is what its `return` would do.
    destroyIfNodeStream(source)
  }

  return {
    async read() {
      if (exhausted || closing) return ended()
      reading = true
      try {
        const next = (iterator ??= iteratorOf(source)).next()
        const result = isAsync ? await next : (next as IteratorResult<T>)
        exhausted = !!result.done
        return result
      } catch (error) {
        exhausted = true
        throw error
      } finally {
        reading = false
      }
    },
    close: () => (closing ??= close()),
  }
}
