import type { Operator } from '../types.js'
import { feed, type Feeder, type Step } from './feed.js'
import { tagged } from './tagged.js'

/** Starts one run of an operator that emits at most one element for each that it takes. */
export type Stage<A, B> = (next: Step<B>) => Step<A>

interface FusedSequence<T> extends Feeder<T> {
  $source?: FusedSequence<unknown>
  $stage?: Stage<unknown, T>
}

/** Makes an operator from a stage. Neighbours of this kind share one loop, pushed or pulled. */
export function fused<A, B>(name: string, stage: Stage<A, B>): Operator<A, B> {
  return tagged(name, null, (source) => ({
    $source: source,
    $stage: stage,
    $feed: (next: Step<B>, state: unknown) => feed(source, stage(next), state),
    [Symbol.iterator]: pull<B>,
  }))
}

function* pull<T>(this: FusedSequence<T>): Generator<T> {
  const ready: T[] = []
  // The element type changes at each link, which a loop variable cannot express.
  let source = this as FusedSequence<unknown>
  let step: Step<unknown> = (value) => void ready.push(value as T)
  for (; source.$stage; source = source.$source!) step = source.$stage(step)
  for (const value of source) {
    const stop = step(value, ready)
    if (ready.length) yield ready.pop()!
    if (stop) break
  }
}
