import type { Operator } from '../types.js'
import { feed, type Feeder, type Step, type Stop } from './feed.js'
import { release, type Scope, scoped } from './scope.js'
import { tagged } from './tagged.js'

/** One run of a general operator. Without `step` it reads nothing. */
interface Run<A> {
  step?: ((value: A) => Stop) | undefined
  /** Flushes once the input has ended or `step` has stopped it, unless the consumer has stopped. */
  end?: (() => unknown) | undefined
}

/**
 * Starts one run of a general operator. `emit` and `emitAll` return the consumer's stop signal,
 * which `step` must pass on. What `emitAll` gets may be endless: it is read as far as needed, some
 * time before the next call of `step` or `end`.
 */
export type Start<A, B> = (
  emit: (value: B) => Stop,
  emitAll: (values: Iterable<B>) => Stop,
  scope: Scope,
) => Run<A>

interface StagedSequence<T> extends Feeder<T> {
  $source?: Iterable<unknown>
  $start?: Start<never, T>
}

/** Makes an operator that may expand, flush at the end, or hold a second source open. */
export function staged<A, B>(name: string, start: Start<A, B>): Operator<A, B> {
  return tagged(name, null, (source) => stagedSequence(source, start))
}

export function stagedSequence<A, B>(source: Iterable<A>, start: Start<A, B>): StagedSequence<B> {
  return {
    $source: source,
    $start: start,
    $feed: (next, state) =>
      scoped((scope) => {
        const { step, end } = startPushing(start, next, state!, scope)
        if (step) feed(source, step)
        end()
      }),
    [Symbol.iterator]: () => pull(source, start),
  }
}

/** Starts a run whose output is pushed to `next`, and never after `next` has asked to stop. */
export function startPushing<A, B, S>(
  start: Start<A, B>,
  next: Step<B, S>,
  state: S,
  scope: Scope,
): Run<A> & { end: () => unknown } {
  let stopped: Stop
  const emit = (value: B): Stop => (stopped ||= next(value, state))
  const emitAll = (values: Iterable<B>): Stop => {
    if (!stopped) feed(values, emit)
    return stopped
  }
  const { step, end } = start(emit, emitAll, scope)
  return { step: stopped ? undefined : step, end: () => stopped || end?.() }
}

function* pull<A, B>(source: Iterable<A>, start: Start<A, B>): Generator<B> {
  const scope: Scope = new Set()
  const queue: Iterable<B>[] = []
  const emitAll = (values: Iterable<B>): void => void queue.push(values)
  try {
    const { step, end } = start((value) => emitAll([value]), emitAll, scope)
    yield* drain(queue)
    if (step) {
      for (const value of source) {
        const stop = step(value)
        if (queue.length) yield* drain(queue)
        if (stop) break
      }
    }
    end?.()
    yield* drain(queue)
  } catch (error) {
    release(scope, true)
    // A collector would already have what the step emitted before it threw.
    yield* drain(queue)
    throw error
  } finally {
    release(scope)
  }
}

function* drain<T>(queue: Iterable<T>[]): Generator<T> {
  for (const values of queue.splice(0)) for (const value of values) yield value
}
