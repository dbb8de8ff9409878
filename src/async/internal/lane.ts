import type { Reader } from './reader.js'
import { expectAbort, holdsStream } from './streams.js'

/**
 * One call of the user's callback, and its outputs. These are either an array, which arrives whole,
 * or an inner source, which `reader` reads one element at a time.
 */
export class Lane<B> {
  /**
   * `pending`: the call or a read is under way. `ready`: there is a value, and more may come.
   * `last`: no more will come.
   */
  status: 'pending' | 'ready' | 'last' = 'pending'
  reader: Reader<B> | undefined
  private lastDelivered: B | undefined
  private values: readonly B[] = []
  private taken = 0

  /** A lane of `mergeAsync` has no call, and so no controller. */
  constructor(readonly controller?: AbortController) {}

  fill(status: 'ready' | 'last', values: readonly B[]): void {
    this.status = status
    this.values = values
    this.taken = 0
  }

  hasValue(): boolean {
    return this.taken < this.values.length
  }

  take(): B {
    return (this.lastDelivered = this.values[this.taken++])
  }

  /**
   * Called when the run wants nothing more from this lane. It aborts the call's signal, so that a
   * pending call or an inner source that has not ended stops its work.
   *
   * The signal is left alone where an abort could ruin a value that the consumer already has: if
   * the call is complete and has delivered something, or if the inner source last delivered a
   * `Response` or a stream.
   */
  abandon(reason: unknown): void {
    const shouldAbort =
      this.status === 'last'
        ? this.taken === 0 && this.hasValue()
        : !holdsStream(this.lastDelivered)
    if (shouldAbort) this.abort(reason)
  }

  /** Aborts the call's signal. Nobody else listens to its inner source, or to values not delivered. */
  abort(reason: unknown): void {
    if (!this.controller) return
    expectAbort(this.reader?.source)
    this.values.slice(this.taken).forEach(expectAbort)
    this.controller.abort(reason)
  }

  /**
   * Closes the inner source. If its signal was aborted, an error from closing is most likely caused
   * by that, and is ignored.
   */
  async close(reason: unknown): Promise<void> {
    try {
      await this.reader?.close(reason)
    } catch (error) {
      if (!this.controller?.signal.aborted) throw error
    }
  }
}
