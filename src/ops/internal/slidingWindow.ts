import { foldOf, stepUnlessDone } from '../../core/fold/downstream.js'
import type { Downstream } from '../../core/fold/fold.js'
import { Queue } from '../../core/sequence/queue.js'
import type { Collector } from '../../core/types.js'

/** A collector's result over a first-in, first-out window. */
interface SlidingWindow<T, R> {
  add(value: T): void
  dropOldest(): void
  result(): R
}

/** Gives a maker of windows: combining ones if the collector allows, and else recomputing ones. */
export function slidingWindows<T, R>(
  name: string,
  collector: Collector<T, R>,
): () => SlidingWindow<T, R> {
  const fold = foldOf(name, collector)
  return () =>
    fold.combine && !fold.regroups ? combiningWindow(fold) : recomputingWindow(collector)
}

function recomputingWindow<T, R>(collector: Collector<T, R>): SlidingWindow<T, R> {
  const values = new Queue<T>()
  return {
    add: (value) => values.push(value),
    dropOldest: () => values.shift(),
    result: () => collector(values.toArray()),
  }
}

/**
 * A queue of two stacks. New elements join a running state. When the old ones run out, the new ones
 * become old, and each gets the state of itself and what follows it, ready for when it is oldest.
 *
 * Those suffix states would take n² memory for a collector that keeps its elements. So the old
 * elements are cut into √n blocks, and only the oldest block is expanded.
 */
function combiningWindow<T, R>(fold: Downstream<T, R>): SlidingWindow<T, R> {
  const { init, finish } = fold
  const combine = fold.combine!
  const step = stepUnlessDone(fold)
  const joined = (states: (object | undefined)[]): object => {
    const state = init()
    for (const part of states) if (part) combine(state, part)
    return state
  }

  /** One state for each new element, and the state of them all. */
  const recent: object[] = []
  let recentTotal = init()
  /** The old blocks, oldest last, each with the state from its start to the end of the old ones. */
  const blocks: { singles: object[]; total: object }[] = []
  /** The expanded block's suffix states, oldest last. */
  let suffixes: object[] = []
  const top = <V>(stack: V[]): V | undefined => stack[stack.length - 1]

  function expandOldestBlock(): void {
    if (!blocks.length) {
      const length = Math.ceil(Math.sqrt(recent.length))
      while (recent.length) {
        const singles = recent.splice(-length)
        blocks.push({ singles, total: joined([...singles, top(blocks)?.total]) })
      }
      recentTotal = init()
    }
    suffixes = blocks.pop()!.singles.reverse()
    for (let index = 1; index < suffixes.length; index++)
      combine(suffixes[index], suffixes[index - 1])
  }

  return {
    add(value) {
      const single = init()
      step(value, single)
      recent.push(single)
      combine(recentTotal, single)
    },
    dropOldest() {
      if (!suffixes.length) expandOldestBlock()
      suffixes.pop()
    },
    result: () => finish(joined([top(suffixes), top(blocks)?.total, recentTotal])),
  }
}
