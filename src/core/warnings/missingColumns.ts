// The warning for a column that no row has. Use it only behind `EXPLAINS`.
import { showName } from '../checks/describe.js'
import { harmlessly, isProduction, warn } from './warn.js'
import type { Closable, Scope } from '../sequence/scope.js'

const MOST_SHOWN = 20

/** What one run has seen of its rows. It warns when the run's scope closes it. */
export class Watch implements Closable {
  private firstRow: object | undefined

  /** `missing` holds the names that no row has had so far. */
  constructor(
    private readonly name: string,
    private missing: readonly PropertyKey[],
  ) {}

  see(element: unknown): void {
    if (!this.missing.length) return
    const row = Object(element)
    this.firstRow ??= row
    try {
      // A proxy may give a property that it does not admit to having.
      const isIn = (name: PropertyKey): boolean => name in row || row[name] !== undefined
      if (this.missing.some(isIn)) this.missing = this.missing.filter((name) => !isIn(name))
    } catch {
      this.missing = []
    }
  }

  return(): void {
    const { firstRow, missing } = this
    if (!firstRow || !missing.length) return
    harmlessly(() => {
      const names = Object.keys(firstRow).slice(0, MOST_SHOWN).map(showName).join(', ')
      for (const name of missing) {
        const hint = String(name).includes('.')
          ? ' For a nested property, give a key function.'
          : ''
        warn(
          this.name,
          `no row has the column ${showName(name)}, so it is undefined in every group.${hint}`,
          ` The first row has: ${names}.`,
        )
      }
    })
  }
}

/** The scope of the whole run. An operator inside a group gets a scope of its own, inside that. */
function outermost(scope: Scope): Scope {
  const { outer } = scope as { outer?: Scope }
  return outer ? outermost(outer) : scope
}

/**
 * Gives the `Watch` of a run, if there are any `names` to watch. As a downstream, a step has one
 * state for each group, and a single group may well lack an optional column. So all the states
 * of a run share one `Watch`.
 */
/* @__NO_SIDE_EFFECTS__ */
export function columnWatches(
  name: string,
  names: readonly PropertyKey[],
): ((scope: Scope) => Watch) | undefined {
  if (!names.length || isProduction()) return undefined
  const watches = new WeakMap<Scope, Watch>()
  return (inner) => {
    const scope = outermost(inner)
    let watch = watches.get(scope)
    if (!watch) {
      watches.set(scope, (watch = new Watch(name, names)))
      scope.add(watch)
    }
    return watch
  }
}
