import type { Reader } from './reader.js'

/** The outputs of one call: an array, which comes whole, or a reader's, one at a time. */
export class Lane<B> {
  /** `pending` while the call or a read is. `ready` has values and more to come, and `last` no more. */
  status: 'pending' | 'ready' | 'last' = 'pending'
  reader: Reader<B> | undefined
  readonly controller = new AbortController()
  private values: readonly B[] = []
  private taken = 0

  fill(status: 'ready' | 'last', values: readonly B[]): void {
    this.status = status
    this.values = values
    this.taken = 0
  }

  hasValue(): boolean {
    return this.taken < this.values.length
  }

  take(): B {
    return this.values[this.taken++]
  }

  /** Aborts the call's signal, unless all that it gave has been delivered. */
  abandon(reason: unknown): void {
    if (this.status !== 'last' || this.hasValue()) this.controller.abort(reason)
  }
}
