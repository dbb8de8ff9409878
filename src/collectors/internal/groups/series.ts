// The state of `timeSeries`: one state of the aggregates for each period of each group that has elements.
import { EXPLAINS } from '../../../core/checks/wording.js'
import { storedKey, type Trie } from '../../../core/keys/trie.js'
import type { Scope } from '../../../core/sequence/scope.js'
import { watchNewGroup } from '../../../core/warnings/lookAlikes.js'

export interface SeriesGroup {
  /** The values of the `by` columns. */
  keys: unknown[]
  states: Map<number, object[]>
}

export interface Series {
  /** Turns equal content keys into the same object, so that `index` can be a plain Map. */
  contents: Trie
  index: Map<unknown, SeriesGroup>
  groups: SeriesGroup[]
  /** What has a state, as first seen. */
  cells: [group: SeriesGroup, period: number][]
  earliest: number
  latest: number
  scope: Scope | undefined
}

export const emptySeries = (scope?: Scope): Series => ({
  contents: new Map(),
  index: new Map(),
  groups: [],
  cells: [],
  earliest: Infinity,
  latest: -Infinity,
  scope,
})

/** The group with these keys. A new one keeps the array. */
export function groupOf({ contents, index, groups }: Series, keys: unknown[]): SeriesGroup {
  const id = storedKey('timeSeries', contents, keys.length > 1 ? keys : keys[0])
  let group = index.get(id)
  if (!group) {
    if (EXPLAINS) watchNewGroup('timeSeries', groups, keys)
    index.set(id, (group = { keys, states: new Map() }))
    groups.push(group)
  }
  return group
}

export function addCell(series: Series, group: SeriesGroup, period: number, state: object[]): void {
  group.states.set(period, state)
  series.cells.push([group, period])
  series.earliest = Math.min(series.earliest, period)
  series.latest = Math.max(series.latest, period)
}

/** The groups that have elements in the period `start` or later, as first seen there. */
export function groupsSince({ cells }: Series, start: number): SeriesGroup[] {
  const groups = new Set<SeriesGroup>()
  for (const [group, period] of cells) if (period >= start) groups.add(group)
  return [...groups]
}
