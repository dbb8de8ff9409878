// A column that no row has.
import { showName } from '../checks/describe.js'
import { type Allowances, maySpend, now } from './allowance.js'
import { guessFor } from './similarNames.js'
import { harmlessly, isProduction, warn } from './warn.js'

const MOST_SHOWN = 20

const allowances: Allowances = {}

/**
 * What a step has seen of its rows. As a downstream, a step has one state for each group, and a single
 * group may well lack an optional column. So all the groups of a run share the watch, which judges a
 * microtask after the first of them has ended.
 */
class Watch {
  private run: unknown
  /** The names that no row of this run has had so far. */
  private seen: { missing: readonly PropertyKey[]; firstRow?: object; hasEnded?: true } = {
    missing: [],
  }

  constructor(
    private readonly name: string,
    private readonly names: readonly PropertyKey[],
  ) {}

  /** Starts afresh, unless `run` is the same as before. By default, all that starts before the next microtask is one run. */
  begin(run: unknown = now()): void {
    if (run !== this.run) this.seen = { missing: this.names }
    this.run = run
  }

  see(element: unknown): void {
    const { seen } = this
    if (!seen.missing.length) return
    const row = Object(element)
    seen.firstRow ??= row
    try {
      for (const name of seen.missing) {
        // A proxy may give a property that it does not admit to having.
        if (name in row || row[name] !== undefined)
          seen.missing = seen.missing.filter((other) => other !== name)
      }
    } catch {
      seen.missing = []
    }
  }

  /** A run that is left with `break` never ends. So if a name looks misspelt, it is judged without waiting. */
  endIfMisspelt(): void {
    const { missing, firstRow } = this.seen
    if (missing.length && maySpend(allowances, this.name, 4))
      harmlessly(() => missing.some((name) => guessFor(String(name), firstRow!)) && this.end())
  }

  end(): void {
    const { seen, name } = this
    if (!seen.missing.length || !seen.firstRow || seen.hasEnded) return
    seen.hasEnded = true
    if (maySpend(allowances, name, 16))
      void Promise.resolve().then(() => warnOfMissing(name, seen.missing, seen.firstRow!))
  }
}

function warnOfMissing(name: string, missing: readonly PropertyKey[], firstRow: object): void {
  harmlessly(() => {
    for (const column of missing) {
      const hint = String(column).includes('.')
        ? ' For a nested property, give a key function.'
        : ''
      warn(
        name,
        `no row has the column ${showName(column)}, so it is undefined in every group.${hint}`,
        ` The first row has: ${Object.keys(firstRow).slice(0, MOST_SHOWN).map(showName).join(', ')}.`,
      )
    }
  })
}

/** `keys` is what the user gave. Only a name or a list of names is watched. */
function watchOf(name: string, keys: unknown): Watch | undefined {
  const names = (Array.isArray(keys) ? keys : [keys]).filter(
    (key) => Object(key) !== key && key != null,
  )
  return names.length && !isProduction() ? new Watch(name, names) : undefined
}

interface Fold<T, S, R, Scope> {
  init: (scope?: Scope) => S
  step: (value: T, state: S) => undefined
  finish: (state: S) => R
}

/** Makes `fold` watch its elements. A run is known by its scope. A shard has none, and is not judged. */
export function watchFold<T, S, R, Scope>(
  name: string,
  keys: unknown,
  fold: Fold<T, S, R, Scope>,
): void {
  const watch = watchOf(name, keys)
  if (!watch) return
  const { init, step, finish } = fold
  fold.init = (scope) => (scope && watch.begin(scope), init(scope))
  fold.step = (value, state) => (watch.see(value), step(value, state))
  fold.finish = (state) => (watch.end(), finish(state))
}

interface Handlers<T> {
  step: (value: T) => boolean | undefined | void
  end: () => void
}

/** Gives a function that makes the handlers of one run of an operator watch its elements. */
export function handlerWatch<T>(
  name: string,
  keys: unknown,
): ((handlers: Handlers<T>) => Handlers<T>) | undefined {
  const watch = watchOf(name, keys)
  if (!watch) return undefined
  return ({ step, end }) => {
    watch.begin()
    let isFirst = true
    return {
      step(value) {
        watch.see(value)
        if (isFirst) watch.endIfMisspelt()
        isFirst = false
        const stop = step(value)
        if (stop) watch.end()
        return stop
      },
      end: () => (watch.end(), end()),
    }
  }
}
