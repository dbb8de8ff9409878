import { Queue } from '../../core/sequence/queue.js'
import type { AsyncInput } from '../types.js'
import { Lane } from './lane.js'
import { Reader } from './reader.js'
import type { Failure, Producer } from './run.js'
import { CallSignals } from './signals.js'
import { ended, expectAbort, ignore } from './streams.js'

/** Makes the outputs for one element. */
export type Work<A, B> = (value: A, index: number, signal: AbortSignal) => Promise<AsyncInput<B>>

export interface PoolPlan<A, B> {
  name: string
  /** Each element of `source` starts a lane with `work`. */
  source: AsyncInput<A>
  work: Work<A, B>
  /** Sources that get a lane from the start, as those of `mergeAsync` do. */
  initial?: readonly AsyncInput<B>[]
  concurrency: number
  ordered: boolean
}

/** Closes all at once. The first error is thrown when all have finished. */
async function closeEach(all: (Reader<unknown> | Lane<unknown>)[], reason: unknown): Promise<void> {
  for (const outcome of await Promise.allSettled(all.map((each) => each.close(reason)))) {
    if (outcome.status === 'rejected') throw outcome.reason
  }
}

/** Runs up to `concurrency` lanes at once, and delivers their outputs. */
export class Pool<A, B> implements Producer<B> {
  private readonly source: Reader<A>
  private sourceStatus: 'unread' | 'idle' | 'reading' | 'ended' = 'unread'
  /** Every lane that may still deliver something. */
  private readonly held = new Set<Lane<B>>()
  /**
   * The lanes in the order of delivery: source order, or with `ordered: false` the order in which
   * they became ready.
   */
  private readonly queue = new Queue<Lane<B>>()
  private readonly signals = new CallSignals()
  private running = 0
  private index = 0
  private failure: Failure | undefined
  private closing: Promise<void> | undefined
  private wake = ignore

  constructor(private readonly plan: PoolPlan<A, B>) {
    this.source = new Reader(plan.name, plan.source)
    for (const inner of plan.initial ?? []) this.addLane().reader = new Reader(plan.name, inner)
  }

  async pull(): Promise<IteratorResult<B, undefined>> {
    if (this.sourceStatus === 'unread') {
      this.sourceStatus = 'idle'
      for (const lane of this.held) this.readLane(lane)
    }
    for (;;) {
      const lane = this.queue.size ? this.queue.peek() : undefined
      if (lane?.hasValue()) return { done: false, value: lane.take() }
      if (lane && lane.status !== 'pending') this.moveOn(lane)
      else if (this.failure) throw this.failure.error
      else if (this.sourceStatus === 'ended' && !this.held.size) return ended()
      else {
        this.readSource()
        await new Promise<void>((resolve) => (this.wake = resolve))
      }
    }
  }

  hasFailed(): boolean {
    return !!this.failure
  }

  close(reason: unknown): Promise<void> {
    const closing = this.closeReaders(reason)
    for (const lane of this.held) lane.abandon(reason)
    // If closing fails after a call has failed, the call's error is the one to report, even if the
    // consumer stopped before reaching it.
    return closing.catch((error) => Promise.reject(this.failure ? this.failure.error : error))
  }

  abortCalls(reason: unknown): void {
    for (const lane of this.held) {
      lane.abort(reason)
      lane.reader?.abortCalls?.(reason)
    }
    this.signals.abortAll(reason)
    this.source.abortCalls?.(reason)
  }

  private closeReaders(reason: unknown): Promise<void> {
    return (this.closing ??= closeEach([this.source, ...this.held], reason))
  }

  /**
   * Records the first error, and stops all work. Results that are complete and next in line are
   * still delivered before the error, so their signals are not aborted.
   */
  private fail(error: unknown): void {
    this.failure = { error }
    this.closeReaders(error).catch(ignore)
    const due = new Set<Lane<B>>()
    for (const lane of this.queue.toArray()) {
      if (lane.status === 'last') due.add(lane)
      else if (this.plan.ordered) break
    }
    for (const lane of this.held) if (!due.has(lane)) lane.abandon(error)
    this.wake()
  }

  /**
   * Calls `then` with the promise's value, or `tooLate` if the run has ended in the meantime. Any
   * error fails the run.
   */
  private when<T>(
    promise: Promise<T>,
    then: (value: T) => void,
    tooLate?: (value: T) => unknown,
  ): void {
    promise
      .then((value) => (this.closing ? tooLate?.(value) : then(value)))
      .catch((error) => {
        if (!this.closing) this.fail(error)
      })
  }

  private readSource(): void {
    const { concurrency } = this.plan
    // Finished lanes that wait for their turn count towards this limit. With a concurrency of 1,
    // nothing is read ahead.
    const mostHeld = concurrency > 1 ? 2 * concurrency : 1
    const isFull = this.running >= concurrency || this.held.size >= mostHeld
    if (this.closing || this.sourceStatus !== 'idle' || isFull) return
    this.sourceStatus = 'reading'
    this.when(this.source.read(), (result) => {
      this.sourceStatus = result.done ? 'ended' : 'idle'
      if (result.done) return this.wake()
      this.startLane(result.value)
      this.readSource()
    })
  }

  private addLane(controller?: AbortController): Lane<B> {
    const lane = new Lane<B>(controller)
    this.running++
    this.held.add(lane)
    if (this.plan.ordered) this.queue.push(lane)
    return lane
  }

  private startLane(value: A): void {
    const { name, work } = this.plan
    const controller = new AbortController()
    const lane = this.addLane(controller)
    const open = (inner: AsyncInput<B>): void => {
      if (Array.isArray(inner)) return this.fill(lane, 'last', inner)
      lane.reader = new Reader(name, inner)
      this.readLane(lane)
    }
    const discard = (inner: AsyncInput<B>): Promise<void> => {
      for (const each of Array.isArray(inner) ? inner : [inner]) expectAbort(each)
      return new Reader(name, inner).discard()
    }
    this.when(work(value, this.index++, controller.signal), open, discard)
  }

  private readLane(lane: Lane<B>): void {
    if (!lane.reader || this.closing) return
    this.when(lane.reader.read(), (result) =>
      result.done ? this.fill(lane, 'last', []) : this.fill(lane, 'ready', [result.value]),
    )
  }

  private fill(lane: Lane<B>, status: 'ready' | 'last', values: readonly B[]): void {
    lane.fill(status, values)
    if (status === 'last') this.running--
    if (!this.plan.ordered) this.queue.push(lane)
    this.readSource()
    this.wake()
  }

  private retire(lane: Lane<B>): void {
    this.held.delete(lane)
    if (lane.controller) this.signals.keep(lane.controller)
    if (lane.reader?.abortCalls) this.signals.keep({ abort: lane.reader.abortCalls })
  }

  /**
   * Called when the first lane in the queue has delivered its values: it retires the lane, or reads
   * its next element.
   */
  private moveOn(lane: Lane<B>): void {
    if (lane.status === 'last' || !this.plan.ordered) this.queue.shift()
    if (lane.status === 'last') this.retire(lane)
    else {
      lane.status = 'pending'
      this.readLane(lane)
    }
    this.readSource()
  }
}
