import { buffered, foldOf, stepUnlessDone } from '../../core/fold/downstream.js'
import type { Downstream } from '../../core/fold/fold.js'
import { Queue } from '../../core/sequence/queue.js'
import type { Collector } from '../../core/types.js'

/** A collector's result over a first-in, first-out window. */
interface SlidingWindow<T, R> {
  add(value: T): void
  dropOldest(): void
  result(): R
}

type List<T> = { first: T; rest: List<T> } | undefined

type Combinable<T, R> = Downstream<T, R> & { combine: (into: object, from: object) => void }

/** Gives a maker of windows: combining ones if the collector allows, and else recomputing ones. */
export function slidingWindows<T, R>(
  name: string,
  collector: Collector<T, R>,
): () => SlidingWindow<T, R> {
  const fold = foldOf(name, collector)
  if (!fold.combine || fold.regroups) return () => recomputingWindow(collector)
  const guarded = { ...fold, step: stepUnlessDone(fold), combine: fold.combine }
  return () => new CombiningWindow(guarded)
}

function recomputingWindow<T, R>(collector: Collector<T, R>): SlidingWindow<T, R> {
  const values = new Queue<T>()
  const { finish } = buffered(collector)
  return {
    add: (value) => values.push(value),
    dropOldest: () => values.shift(),
    result: () => finish(values.toArray()),
  }
}

/**
 * A window that needs only `combine`, built as a queue of two stacks.
 *
 * The window's elements are either old or new. The new ones are combined into one total as they
 * come. When the oldest element must be dropped and no old ones are left, all the new ones become
 * old. Each then gets a suffix state, which covers that element and the old ones after it. The
 * window's result is the first suffix state combined with the total of the new elements.
 *
 * For a collector that keeps its elements, n suffix states would take n² memory. So the old
 * elements are cut into √n blocks, and only the oldest block has suffix states.
 */
class CombiningWindow<T, R> implements SlidingWindow<T, R> {
  // The stacks are linked lists. `perGroup` keeps a window for each group, and a short list takes
  // far less memory than a short array.

  /** One state for each new element, newest first, and once there are two, the state of them all. */
  private recent: List<object>
  private recentTotal: object | undefined
  /** The old blocks, oldest first, each with the state from its start to the end of the old ones. */
  private blocks: List<{ singles: object[]; total: object }>
  /** The expanded block's suffix states, oldest first. */
  private suffixes: List<object>

  constructor(private readonly fold: Combinable<T, R>) {
    this.recent = this.recentTotal = this.blocks = this.suffixes = undefined
  }

  add(value: T): void {
    const { init, step, combine } = this.fold
    const single = init()
    step(value, single)
    if (this.recent) combine((this.recentTotal ??= this.joined([this.recent.first])), single)
    this.recent = { first: single, rest: this.recent }
  }

  dropOldest(): void {
    if (!this.suffixes) this.expandOldestBlock()
    this.suffixes = this.suffixes!.rest
  }

  result(): R {
    const recent = this.recentTotal ?? this.recent?.first
    return this.fold.finish(this.joined([this.suffixes?.first, this.blocks?.first.total, recent]))
  }

  private joined(states: (object | undefined)[]): object {
    const { init, combine } = this.fold
    const state = init()
    for (const part of states) if (part) combine(state, part)
    return state
  }

  private cutIntoBlocks(): void {
    const all: object[] = []
    for (; this.recent; this.recent = this.recent.rest) all.push(this.recent.first)
    const length = Math.ceil(Math.sqrt(all.reverse().length))
    while (all.length) {
      const singles = all.splice(-length)
      const total = this.joined([...singles, this.blocks?.first.total])
      this.blocks = { first: { singles, total }, rest: this.blocks }
    }
    this.recentTotal = undefined
  }

  private expandOldestBlock(): void {
    if (!this.blocks) this.cutIntoBlocks()
    const { first, rest } = this.blocks!
    this.blocks = rest
    for (const single of first.singles.reverse()) {
      if (this.suffixes) this.fold.combine(single, this.suffixes.first)
      this.suffixes = { first: single, rest: this.suffixes }
    }
  }
}
