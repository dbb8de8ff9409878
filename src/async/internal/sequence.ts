import { opaque } from '../../core/sequence/opaque.js'
import { Queue } from '../../core/sequence/queue.js'
import { ended, ignore } from './reader.js'

/** One run of an async operator. */
export interface Producer<T> {
  /** Called again only once the last call has given an element. */
  pull(): Promise<IteratorResult<T, undefined>>
  /** Called once, however the run ends, and perhaps while `pull` is pending. */
  close(reason?: unknown): Promise<void>
}

/**
 * `onFailure` tells the iterator that an error is on its way, which a later abort must not replace.
 */
type Open<T> = (onFailure: () => void) => Producer<T>

interface Waiter<T> {
  resolve: (result: IteratorResult<T, undefined>) => void
  reject: (error: unknown) => void
}

export function asyncSequence<T>(open: Open<T>, signal?: AbortSignal): AsyncIterable<T> {
  return opaque({ [Symbol.asyncIterator]: () => asyncIterator(open, signal) })
}

/** Not an async generator, in which `return` would wait behind a pending `next`. */
export function asyncIterator<T>(
  open: Open<T>,
  signal: AbortSignal | undefined,
): AsyncIterableIterator<T> {
  const waiters = new Queue<Waiter<T>>()
  /** The error that the consumer has yet to get, if there is one. */
  const errors: unknown[] = []
  let producer: Producer<T> | undefined
  let closing: Promise<void> | undefined
  let finished = false
  let busy = false

  const stopListening = (): void => signal?.removeEventListener('abort', onAbort)

  function close(): Promise<void> {
    if (!finished) {
      finished = true
      stopListening()
      closing = producer?.close(errors[0])
    }
    return closing ?? Promise.resolve()
  }

  function resume(): void {
    busy = false
    serve()
  }

  function onAbort(): void {
    errors.push(signal!.reason)
    close().catch(ignore)
    resume()
  }

  /**
   * The end or the error is reported once all is closed. The first error is the one that counts.
   */
  function onEnd(failure: unknown[]): void {
    if (finished) return
    errors.push(...failure)
    close()
      .catch((error) => errors.length || errors.push(error))
      .then(resume)
  }

  function onResult(result: IteratorResult<T, undefined>): void {
    if (finished || result.done) return onEnd([])
    waiters.shift().resolve(result)
    resume()
  }

  function serve(): void {
    if (busy) return
    while (finished && waiters.size) {
      if (errors.length) waiters.shift().reject(errors.pop())
      else waiters.shift().resolve(ended())
    }
    if (!waiters.size) return
    if (!producer) {
      if (signal?.aborted) return onAbort()
      signal?.addEventListener('abort', onAbort)
      producer = open(stopListening)
    }
    busy = true
    producer.pull().then(onResult, (error) => onEnd([error]))
  }

  const iterator: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () =>
      new Promise((resolve, reject) => {
        waiters.push({ resolve, reject })
        serve()
      }),
    async return(value) {
      const closed = finished ? close().catch(ignore) : close()
      resume()
      errors.length = 0
      await closed
      return { done: true, value }
    },
  }
  return iterator
}
