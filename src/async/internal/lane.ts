import type { Reader } from './reader.js'

/** The outputs of one call: an array, which comes whole, or a reader's, one at a time. */
export class Lane<B> {
  /** `pending` while the call or a read is. `ready` has values and more to come, and `last` no more. */
  status: 'pending' | 'ready' | 'last' = 'pending'
  reader: Reader<B> | undefined
  /** What it has delivered. An object, unlike a primitive or bytes, may depend on the call's signal. */
  private delivered: 'nothing' | 'data' | 'objects' = 'nothing'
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
    const value = this.values[this.taken++]
    if (this.delivered !== 'objects')
      this.delivered = Object(value) === value && !ArrayBuffer.isView(value) ? 'objects' : 'data'
    return value
  }

  /**
   * Aborts the call's signal, unless that could spoil what was delivered. Once something was, closing
   * the reader is enough, but only an abort can end a read that is pending.
   */
  abandon(reason: unknown): void {
    const isNeeded =
      this.status === 'pending'
        ? this.delivered !== 'objects'
        : this.delivered === 'nothing' && this.hasValue()
    if (isNeeded) this.controller?.abort(reason)
  }

  /** An error that follows our own abort is not the user's. */
  async close(reason: unknown): Promise<void> {
    try {
      await this.reader?.close(reason)
    } catch (error) {
      if (!this.controller?.signal.aborted) throw error
    }
  }
}
