// Checks the levels of one axis of `pivotTable`.
import { fail } from '../../../core/checks/fail.js'
import { checkSyncFunction } from '../../../core/checks/functions.js'
import { identity } from '../../../core/fold/identity.js'
import { mapOfListed } from '../../../core/keys/listed.js'
import { warnOfLevelOptions } from '../../../core/warnings/ignoredOptions.js'
import { checkCount, checkRecord } from '../../../core/checks/values.js'
import { EXPLAINS } from '../../../core/checks/wording.js'
import { foldOf } from '../../../core/fold/downstream.js'
import type { Downstream } from '../../../core/fold/fold.js'
import type { Collector } from '../../../core/types.js'
import { directionOf } from '../../../order/internal/natural.js'
import { type KeyOrder, naturalKeyOrder, type Ranking } from '../../../order/internal/ranking.js'
import { bySortKey } from '../../../order/internal/sortKey.js'
import { counting } from '../../counting.js'
import { columnReader, isPropertyName } from '../groups/columnNames.js'
import { listOf } from '../groups/listOf.js'

export interface Level {
  keyOf: (element: unknown) => unknown
  /** The property that `keyOf` reads, if it was given by name. */
  column: PropertyKey | undefined
  order: Ranking<{ key: unknown }> | undefined
  measure: { collector: Measure; fold: Downstream<unknown, unknown>; order: KeyOrder } | undefined
  top: number
  minShare: number | undefined
  /** The place of each fixed key. */
  fixed: Map<unknown, number> | undefined
  other: unknown
  showOther: boolean
}

type Measure = Collector<unknown, unknown>

interface Given {
  key: unknown
  order?: 'asc' | 'desc'
  measure?: Measure | [Measure, unknown]
  top?: number
  fixed?: Iterable<unknown>
  minShare?: unknown
  other?: unknown
  showOther?: unknown
}

function measureOf(name: string, measure: NonNullable<Given['measure']>): Level['measure'] {
  const [collector, direction] = Array.isArray(measure) ? measure : [measure, 'desc']
  return {
    collector,
    fold: foldOf(name, collector, 'measure'),
    order: naturalKeyOrder(name, directionOf(name, direction)),
  }
}

function fixedOf(name: string, { fixed, order, measure, top }: Given): Level['fixed'] {
  if (fixed === undefined) return undefined
  if (typeof fixed === 'string') fail(name, 'fixed', 'fixed must be a list of keys', fixed)
  for (const option of [order, measure, top])
    if (option !== undefined)
      fail(name, 'fixed', 'fixed cannot be combined with order, measure or top', option)
  return mapOfListed('pivotTable', listOf(name, 'fixed', fixed), identity)
}

/** A `minShare` that cannot be used is no error, because release 1.4.0 ignored the option. */
const minShareOf = ({ minShare, fixed }: Given): number | undefined =>
  typeof minShare === 'number' && minShare >= 0 && minShare <= 1 && fixed === undefined
    ? minShare
    : undefined

/** `name` starts each error, and says which level this is. */
function levelOf(name: string, level: unknown): Level {
  const given = (
    isPropertyName(level) || typeof level === 'function' ? { key: level } : level
  ) as Given
  checkRecord(name, 'level', given, 'if not a property name or a function')
  const minShare = minShareOf(given)
  if (EXPLAINS) warnOfLevelOptions(given, minShare)
  const {
    key,
    order,
    top,
    measure = top === undefined && minShare === undefined ? undefined : counting(),
    other = 'Other',
  } = given
  const column = isPropertyName(key) ? key : undefined
  if (column === undefined)
    checkSyncFunction(name, EXPLAINS ? 'key, if not a property name,' : 'key', key)
  if (top !== undefined) checkCount(name, 'top', top)
  return {
    keyOf: column === undefined ? (key as Level['keyOf']) : columnReader('pivotTable', column),
    column,
    fixed: fixedOf(name, given),
    order: order === undefined ? undefined : bySortKey(name, [(heading) => heading.key, order]),
    measure: measure === undefined ? undefined : measureOf(name, measure),
    top: top ?? Infinity,
    minShare,
    other,
    showOther: given.showOther !== false,
  }
}

export function levelsOf(axis: 'rows' | 'columns', levels: unknown = []): Level[] {
  if (!Array.isArray(levels)) fail('pivotTable', axis, `${axis} must be an array of levels`, levels)
  return Array.from(levels, (level, at) => levelOf(`pivotTable: ${axis}[${at}]`, level))
}
