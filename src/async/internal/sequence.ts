import { Opaque } from '../../core/sequence/opaque.js'
import { iterate, type Producer } from './run.js'

class AsyncSequence extends Opaque {
  /**
   * Tells a `Reader` to make the iterator at once. That reads no element, but starts listening to
   * any stream behind it.
   */
  get $opensAtOnce(): true {
    return true
  }
}

/** The result of an async operator. Each reader gets a producer of its own. */
export const asyncSequence = <T>(open: () => Producer<T>, signal?: AbortSignal): AsyncIterable<T> =>
  Object.assign(new AsyncSequence(), { [Symbol.asyncIterator]: () => iterate(open(), signal) })
