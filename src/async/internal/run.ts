import { hidden, Opaque } from '../../core/sequence/opaque.js'
import { Queue } from '../../core/sequence/queue.js'
import { ended } from './streams.js'

/** One run of an async operator. Making it reads nothing. */
export interface Producer<T> {
  /** Called again only once the last call has given an element. */
  pull(): Promise<IteratorResult<T, undefined>>
  /** Called once, however the run ends, and perhaps while `pull` is pending. */
  close(reason: unknown): Promise<void>
  /** Whether an error is on its way, which a later abort must not replace. */
  hasFailed?(): boolean
}

/** Boxed, since anything can be thrown, `undefined` too. */
export interface Failure {
  error: unknown
}

interface Waiter<T> {
  resolve: (result: IteratorResult<T, undefined>) => void
  reject: (error: unknown) => void
}

/** The iterator over a producer. In an async generator, `return` would wait behind a pending `next`. */
export class AsyncRun<T> extends Opaque implements AsyncIterableIterator<T> {
  private status: 'idle' | 'pulling' | 'closing' | 'closed' = 'idle'
  private readonly waiters = new Queue<Waiter<T>>()
  /** What the next waiter gets once the run is closed. */
  private failure: Failure | undefined
  private readonly producer: () => Producer<T>

  constructor(
    producer: Producer<T>,
    private readonly signal: AbortSignal | undefined,
  ) {
    super()
    this.producer = hidden(producer)
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return new Promise((resolve, reject) => {
      this.waiters.push({ resolve, reject })
      this.serve()
    })
  }

  async return(value?: unknown): Promise<IteratorResult<T>> {
    await this.$close(undefined)
    return { done: true, value }
  }

  /** `return`, with the reason that the signals of pending callbacks get. */
  $close(reason: unknown): Promise<unknown> {
    while (this.waiters.size) this.waiters.shift().resolve(ended())
    this.failure = undefined
    this.end(undefined, reason)
    return this.next()
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  /** Adding it again changes nothing, so it is added wherever the run may have to wait. */
  private readonly onAbort = (): void => {
    const failure = { error: this.signal?.reason }
    if (this.status === 'closing') {
      this.failure ??= failure
      this.settle()
    } else if (!this.producer().hasFailed?.()) this.end(failure)
  }

  private isOpen(): boolean {
    return this.status === 'idle' || this.status === 'pulling'
  }

  private serve(): void {
    while (this.status === 'closed' && this.waiters.size) {
      const { failure } = this
      this.failure = undefined
      if (failure) this.waiters.shift().reject(failure.error)
      else this.waiters.shift().resolve(ended())
    }
    if (this.status !== 'idle' || !this.waiters.size) return
    if (this.signal?.aborted) this.onAbort()
    if (this.status !== 'idle') return
    this.signal?.addEventListener('abort', this.onAbort)
    this.status = 'pulling'
    this.producer()
      .pull()
      .then(
        (result) => (result.done ? this.end(undefined) : this.deliver(result)),
        (error) => this.end({ error }),
      )
  }

  private deliver(result: IteratorResult<T, undefined>): void {
    if (this.status !== 'pulling') return
    this.status = 'idle'
    this.waiters.shift().resolve(result)
    this.serve()
  }

  /** The end or the error is reported once all is closed, or at once after an abort. The first error counts. */
  private end(failure: Failure | undefined, reason = failure?.error): void {
    if (!this.isOpen()) return
    this.status = 'closing'
    this.failure = failure
    this.signal?.addEventListener('abort', this.onAbort)
    this.producer()
      .close(reason)
      .then(
        () => this.settle(),
        (error) => {
          if (this.status === 'closing' && !failure) this.failure = { error }
          this.settle()
        },
      )
    if (this.signal?.aborted) this.settle()
  }

  private settle(): void {
    this.status = 'closed'
    this.signal?.removeEventListener('abort', this.onAbort)
    this.serve()
  }
}
