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

/** What one run offers the next in a pipe. That may be of another build, so these can only be added to. */
export interface RunControls {
  /** `return`, with the reason that the signals of pending callbacks get. */
  $close(reason: unknown): Promise<unknown>
  /** Leaves it to the caller to say whether the whole pipe has failed, by calling the result. */
  $adopt(): (reason: unknown) => void
}

/** Boxed, since anything can be thrown, `undefined` too. */
export interface Failure {
  error: unknown
}

interface Waiter<T> {
  resolve: (result: IteratorResult<T, undefined>) => void
  reject: (error: unknown) => void
}

/** Serves the readers of a producer. In an async generator, `return` would wait behind a pending `next`. */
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

  /** Adding it again changes nothing, so it is added wherever the run may have to wait. */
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

  /** The end or the error is reported once all is closed, or at once after an abort. The first error counts. */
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

  /** A later step may still stop short of this error, and what it was given must then stay usable. */
  private abortIfFailed(): void {
    if (this.failure && !this.isAdopted) this.producer.abortCalls(this.failure.error)
  }

  private settle(): void {
    this.status = 'closed'
    this.signal?.removeEventListener('abort', this.onAbort)
    this.serve()
  }
}

/** The iterator over a producer. Its state is in a closure, where it is neither shown nor frozen. */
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
