import { Queue } from '../../core/sequence/queue.js'
import type { AsyncSource } from '../types.js'
import { discard, ended, ignore, openReader, type Reader } from './reader.js'
import type { Producer } from './sequence.js'

/** Makes the outputs for one element. */
export type Work<A, B> = (value: A, index: number, signal: AbortSignal) => Promise<AsyncSource<B>>

/** The outputs of one element: an array, which comes whole, or a reader's, one at a time. */
interface Lane<B> {
  /** What can be delivered now. It is absent while the callback or a read is pending. */
  ready?: Iterator<B> | undefined
  reader?: Reader<B> | undefined
}

interface PoolPlan<A, B> {
  /** Each element of `source` starts a lane with `work`. */
  source?: AsyncSource<A>
  work?: Work<A, B>
  concurrency: number
  ordered: boolean
  /** Lanes that start at once, without an element. */
  initial?: readonly AsyncSource<B>[]
}

/** Runs up to `concurrency` lanes at once, and delivers their outputs. */
export function openPool<A, B>(plan: PoolPlan<A, B>, onFailure: () => void): Producer<B> {
  const { work, concurrency, ordered, initial = [] } = plan
  // Results that wait for their turn count against this. Without concurrency, nothing is read ahead.
  const mostHeld = concurrency > 1 ? 2 * concurrency : 1
  const source = openReader(plan.source ?? [])
  const readers = new Set<Reader<unknown>>([source])
  const controller = new AbortController()
  /** In source order, or else in the order in which they became ready. */
  const lanes = new Queue<Lane<B>>()
  const errors: unknown[] = []
  let closing: Promise<void> | undefined
  let wake = ignore
  let index = 0
  let running = 0
  let held = 0
  let reading = false
  let sourceEnded = false

  function close(reason?: unknown): Promise<void> {
    closing ??= Promise.allSettled([...readers].map((reader) => reader.close())).then(
      (outcomes) => {
        for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
      },
    )
    if (held || !sourceEnded) controller.abort(reason)
    return closing
  }

  /** Goes on with `then`, or with `tooLate` if the run has ended meanwhile. Any error ends it. */
  function when<T>(
    promise: Promise<T>,
    then: (value: T) => void,
    tooLate?: (value: T) => void,
  ): void {
    promise
      .then((value) => (closing ? tooLate?.(value) : then(value)))
      .catch((error) => {
        if (closing) return
        errors.push(error)
        onFailure()
        close(error).catch(ignore)
        wake()
      })
  }

  function readSource(): void {
    if (closing || reading || sourceEnded || running >= concurrency || held >= mostHeld) return
    reading = true
    when(source.read(), (result) => {
      reading = false
      sourceEnded = !!result.done
      if (result.done) return wake()
      startLane(work!(result.value, index++, controller.signal))
      readSource()
    })
  }

  function startLane(outputs: Promise<AsyncSource<B>>): void {
    const lane: Lane<B> = {}
    running++
    held++
    if (ordered) lanes.push(lane)
    const open = (inner: AsyncSource<B>): void => {
      if (Array.isArray(inner)) return setReady(lane, inner)
      readers.add((lane.reader = openReader(inner)))
      readLane(lane)
    }
    when(outputs, open, discard)
  }

  function readLane(lane: Lane<B>): void {
    when(lane.reader!.read(), (result) => {
      if (!result.done) return setReady(lane, [result.value])
      readers.delete(lane.reader!)
      lane.reader = undefined
      setReady(lane, [])
    })
  }

  function setReady(lane: Lane<B>, values: readonly B[]): void {
    lane.ready = values.values()
    if (!lane.reader) running--
    if (!ordered) lanes.push(lane)
    readSource()
    wake()
  }

  for (const inner of initial) startLane(Promise.resolve(inner))

  return {
    close,
    async pull() {
      for (;;) {
        const lane = lanes.size ? lanes.peek() : undefined
        if (lane?.ready) {
          const result = lane.ready.next()
          if (!result.done) return result
          lane.ready = undefined
          if (!lane.reader || !ordered) lanes.shift()
          if (!lane.reader) held--
          else if (!closing) readLane(lane)
          readSource()
        } else if (errors.length) throw errors[0]
        else if (sourceEnded && !held) return ended()
        else {
          readSource()
          await new Promise<void>((resolve) => (wake = resolve))
        }
      }
    },
  }
}
