import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkChoice, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { folding } from '../core/fold/folding.js'
import type { Collector, Input } from '../core/types.js'

/** Groups hold positions in `values`, so that joined ones can be put back in source order. */
interface Clusters<T> {
  values: T[]
  groups: number[][]
}

/**
 * Groups elements that are similar, for when no key exists. By default an element joins the first
 * group whose first member is `related` to it. With `match: 'all'` it must be related to all
 * members. With `'any'` one member is enough, and groups that an element links are merged. Groups
 * and members are in source order. It takes up to quadratic time.
 *
 * @param related Called as `related(member, value)`.
 * @param options `match` is `'first'`, the default, `'all'` or `'any'`.
 * @keywords cluster, group similar, connected components, fuzzy grouping
 * @example
 * pipe([1, 9, 3, 2], groupingWith((a, b) => Math.abs(a - b) <= 1, { match: 'any' }))
 * // => [[1, 3, 2], [9]]
 */
export function groupingWith<T extends W, W = T>(
  related: (member: W, value: W) => unknown,
  options: {
    /** Which members of a group an element must be related to. It defaults to `'first'`. */
    match?: 'first' | 'all' | 'any' | undefined
  } = {},
): Collector<Input<T, W>, T[][]> {
  checkCall('groupingWith', arguments, 2)
  checkPredicate('groupingWith', 'related', related)
  checkRecord('groupingWith', 'options', options)
  if (EXPLAINS) warnOfUnknownOptions('groupingWith', options, ['match'])
  const { match = 'first' } = options
  checkChoice('groupingWith', 'match', match, ['first', 'all', 'any'])
  return folding<T, Clusters<T>, T[][]>('groupingWith', {
    init: () => ({ values: [], groups: [] }),
    step(value, clusters) {
      const { values, groups } = clusters
      const matches = (position: number): unknown => related(values[position], value)
      let home: number[] | undefined
      if (match === 'any') {
        clusters.groups = groups.filter((group) => {
          if (!group.some(matches)) return true
          if (home) for (const position of group) home.push(position)
          return (home ??= group) === group
        })
      } else
        home = groups.find((group) => (match === 'all' ? group.every(matches) : matches(group[0])))
      if (home) home.push(values.length)
      else clusters.groups.push([values.length])
      values.push(value)
    },
    finish: ({ values, groups }) =>
      groups.map((group) => group.sort((a, b) => a - b).map((position) => values[position])),
  })
}
