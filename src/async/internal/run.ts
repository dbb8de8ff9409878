import { opaque } from '../../core/sequence/opaque.js'
import { Queue } from '../../core/sequence/queue.js'
import { ended, ignore } from './streams.js'

/** One run of an async operator. Making it reads nothing. */
export interface Producer<T> {
  /** Called again only once the last call has given an element. */
  pull(): Promise<IteratorResult<T, undefined>>
  /** Called once, however the run ends, and perhaps while `pull` is pending. */
  close(reason: unknown): Promise<void>
  /** Aborts the signals of all calls, here and upstream, delivered ones too. It may come after `close`. */
  abortCalls(reason: unknown): void
  /** Whether an error is on its way, which a later abort must not replace. */
  hasFailed?(): boolean
}

/**
 * How one async step controls the step before it in a pipe. The two may be of different builds, so
 * members can be added here but never changed.
 */
export interface RunControls {
  /** Like `return`, with a reason for the signals of the calls that are still running. */
  $close(reason: unknown): Promise<unknown>
  /**
   * Called by the next step when it opens this one. A run normally aborts its delivered calls as
   * soon as it fails. Once adopted it does not, because the next step may stop early and never see
   * the error. The next step calls the returned function if the whole pipe fails.
   */
  $adopt(): (reason: unknown) => void
}

/** An error in a box, since anything can be thrown, even `undefined`. */
export interface Failure {
  error: unknown
}

interface Waiter<T> {
  resolve: (result: IteratorResult<T, undefined>) => void
  reject: (error: unknown) => void
}

/**
 * Answers the calls of `next` and `return` for one producer. It is not an async generator, because
 * there `return` would wait behind a pending `next`.
 */
class AsyncRun<T> {
  private status: 'idle' | 'pulling' | 'closing' | 'closed' = 'idle'
  private readonly waiters = new Queue<Waiter<T>>()
  /** What the next waiter gets once the run is closed. */
  private failure: Failure | undefined
  isAdopted = false

  constructor(
    private readonly producer: Producer<T>,
    private readonly signal: AbortSignal | undefined,
  ) {}

  next(): Promise<IteratorResult<T, undefined>> {
    return new Promise((resolve, reject) => {
      this.waiters.push({ resolve, reject })
      this.serve()
    })
  }

  close(reason: unknown): Promise<unknown> {
    while (this.waiters.size) this.waiters.shift().resolve(ended())
    this.failure = undefined
    this.end(undefined, reason)
    return this.next()
  }

  /**
   * Listens to the user's signal. It is added wherever the run may have to wait, since adding a
   * listener twice has no effect.
   */
  private readonly onAbort = (): void => {
    const failure = { error: this.signal?.reason }
    if (this.status === 'closing') {
      this.failure ??= failure
      this.settle()
    } else if (!this.producer.hasFailed?.()) this.end(failure)
    else return
    this.producer.abortCalls(failure.error)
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
    this.producer.pull().then(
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

  /**
   * Closes the producer. Readers get the end or the error when closing is over, or at once after an
   * abort. Only the first error is kept.
   */
  private end(failure: Failure | undefined, reason = failure?.error): void {
    if (!this.isOpen()) return
    this.status = 'closing'
    this.failure = failure
    this.signal?.addEventListener('abort', this.onAbort)
    this.producer.close(reason).then(
      () => this.settle(),
      (error) => {
        if (this.status === 'closing' && !failure) this.failure = { error }
        this.abortIfFailed()
        this.settle()
      },
    )
    this.abortIfFailed()
    if (this.signal?.aborted) this.settle()
  }

  /** An adopted run leaves the aborting to the step after it: see `$adopt`. */
  private abortIfFailed(): void {
    if (this.failure && !this.isAdopted) this.producer.abortCalls(this.failure.error)
  }

  private settle(): void {
    this.status = 'closed'
    this.signal?.removeEventListener('abort', this.onAbort)
    this.serve()
  }
}

/**
 * The iterator over a producer. Its state is in a closure, so that logging does not show it and
 * `Object.freeze` does not break it.
 */
export function iterate<T>(
  producer: Producer<T>,
  signal: AbortSignal | undefined,
): Required<AsyncIterableIterator<T>> {
  const run = new AsyncRun(producer, signal)
  const iterator: Required<AsyncIterableIterator<T>> & RunControls = opaque({
    [Symbol.asyncIterator]: () => iterator,
    next: () => run.next(),
    return: (value: unknown) => run.close(undefined).then(() => ({ done: true as const, value })),
    async throw(error: unknown) {
      const closing = run.close(error)
      // Node's streams stop early by throwing an AbortError in. That is no failure.
      if ((error as Error | undefined)?.name !== 'AbortError') producer.abortCalls(error)
      await closing.catch(ignore)
      throw error
    },
    $close: (reason: unknown) => run.close(reason),
    $adopt() {
      run.isAdopted = true
      return (reason: unknown) => producer.abortCalls(reason)
    },
  })
  return iterator
}
