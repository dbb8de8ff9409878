// Runs the operators of a `flow` inside a fold. A fold never pauses, so the operators are linked
// directly. Pumps would cost kilobytes for each group.
import { inlineSink, startInline } from '../sequence/inline.js'
import type { Handlers, Operation, Start, Sink, Stop } from '../sequence/operation.js'
import { type Closable, closeAll, type Scope } from '../sequence/scope.js'
import { feed } from '../sequence/sequence.js'
import { canSnapshot, type Downstream, type Fold } from './fold.js'

/**
 * One run of an operator that emits any number of elements. It also acts as that operator's scope,
 * and so holds the iterators that the operator opens.
 */
class Expansion implements Scope, Closable {
  readonly handlers: Handlers<unknown>
  stopped: Stop
  private opened: Set<Closable> | undefined

  constructor(
    start: Start<unknown, unknown>,
    next: Sink<unknown>,
    state: object,
    private readonly outer: Scope,
    /** The next such operator in the flow. */
    private readonly later: Expansion | undefined,
  ) {
    this.stopped = this.opened = undefined
    const emit = (value: unknown): Stop => (this.stopped ||= next(value, state))
    const emitAll = (values: Iterable<unknown>): Stop => {
      if (!this.stopped) feed(values, emit)
      return this.stopped
    }
    this.handlers = start(emit, emitAll, this)
  }

  /**
   * Flushes this operator and the later ones. Its iterators are closed now, when its group ends,
   * and not at the end of the whole run.
   */
  end(): void {
    const { end } = this.handlers
    if (!this.stopped) end?.()
    this.return()
    this.later?.end()
  }

  add(closable: Closable): void {
    this.outer.add(this)
    ;(this.opened ??= new Set()).add(closable)
  }

  delete(closable: Closable): void {
    this.opened?.delete(closable)
  }

  return(): void {
    this.outer.delete(this)
    if (this.opened) closeAll(this.opened, [])
  }
}

interface Chain {
  /** The first operator's sink, or `undefined` once no more elements are wanted. */
  entry: Sink<unknown> | undefined
  /** The first of the operators that must be flushed at the end. */
  expansion: Expansion | undefined
  /** The state of the fold at the end. */
  state: object
}

/** The fold that sends its elements through `operations` to `last`. */
export function chainFold(
  operations: Operation[],
  last: Downstream<unknown, unknown>,
): Fold<unknown, Chain, unknown> {
  const { init, step, done, finish } = last
  const sink: Sink<unknown, object> = done
    ? (value, state) => step(value, state) || done(state)
    : step
  const backwards = [...operations].reverse()
  return {
    init(scope) {
      const state = init(scope)
      let entry = done?.(state) ? undefined : (sink as Sink<unknown>)
      let expansion: Expansion | undefined
      for (const operation of backwards) {
        if (!entry) break
        if (operation.callback) entry = inlineSink(startInline(operation), entry)
        else if (operation.stage) entry = operation.stage(entry)
        else {
          // Only a fold with `combine` or `snapshot` is ever started without a scope. A chain that
          // holds an `Expansion` has neither.
          expansion = new Expansion(operation.start, entry, state, scope!, expansion)
          entry = expansion.stopped ? undefined : expansion.handlers.step
        }
      }
      return { entry, expansion, state }
    },
    step(value, chain) {
      const { entry, state } = chain
      if (entry!(value, state)) chain.entry = undefined
    },
    done: ({ entry }) => !entry,
    snapshot:
      canSnapshot(last) && operations.every(({ start }) => !start)
        ? (chain, snapshots) => ({ ...chain, state: snapshots.of(last, chain.state) })
        : undefined,
    finish({ expansion, state }) {
      expansion?.end()
      return finish(state)
    },
  }
}
