/* The line comments here are the headings of the API reference. */

// Composing
export { pipe } from './core/pipe.js'
export { flow } from './core/flow.js'
export { operator } from './core/operator.js'
export { collector } from './core/collector.js'

// Sources
export { range } from './sources/range.js'
export { iterate } from './sources/iterate.js'
export { generate } from './sources/generate.js'
export { repeat } from './sources/repeat.js'
export { recurrence } from './sources/recurrence.js'

// Transforming and filtering
export { map } from './ops/map.js'
export { filter } from './ops/filter.js'
export { filterNonNull } from './ops/filterNonNull.js'
export { mapNonNull } from './ops/mapNonNull.js'
export { tap } from './ops/tap.js'
export { flatMap, flatten } from './ops/flatMap.js'
export { enumerate } from './ops/enumerate.js'
export { scan } from './ops/scan.js'
export { keys, values, mapKeys, mapValues } from './ops/pairs.js'

// Slicing
export { take } from './ops/take.js'
export { drop } from './ops/drop.js'
export { takeWhile } from './ops/takeWhile.js'
export { dropWhile } from './ops/dropWhile.js'
export { takeLast } from './ops/takeLast.js'
export { dropLast } from './ops/dropLast.js'

// Combining sequences
export { concat, prepend } from './ops/concat.js'
export { intersperse } from './ops/intersperse.js'
export { cycle } from './ops/cycle.js'
export { zip, zipWith } from './ops/zip.js'
export { zipLongest } from './ops/zipLongest.js'
export { product } from './ops/product.js'
export { combinations, permutations } from './ops/arrangements.js'

// Neighbours and windows
export { pairwise, windows } from './ops/windows.js'
export { chunk } from './ops/chunk.js'
export { groupAdjacent } from './ops/groupAdjacent.js'
export { groupRuns } from './ops/groupRuns.js'
export { collapse } from './ops/collapse.js'
export { rolling } from './ops/rolling.js'
export { rollingBy } from './ops/rollingBy.js'

// Sorting
export { sorted } from './ops/sorted.js'
export { sortBy } from './ops/sortBy.js'
export { sortByKey, sortByValue } from './ops/sortPairs.js'
export { sortWhere } from './ops/sortWhere.js'
export { mergeSorted } from './ops/mergeSorted.js'
export { reverse } from './ops/reverse.js'

// Comparators
export { naturalOrder } from './order/naturalOrder.js'
export { comparing } from './order/comparing.js'
export { thenComparing } from './order/thenComparing.js'
export { reversed } from './order/reversed.js'
export { nullsFirst, nullsLast } from './order/nulls.js'
export { explicitOrder } from './order/explicitOrder.js'

// Duplicates and sets
export { distinct, distinctBy } from './ops/distinct.js'
export { distinctUntilChanged } from './ops/distinctUntilChanged.js'
export { disjointBy } from './ops/disjointBy.js'
export { duplicatesBy, uniquesBy } from './ops/duplicates.js'
export { union, intersect, except } from './ops/setOperations.js'
export { intersecting } from './collectors/intersecting.js'

// Joins
export { innerJoin, leftJoin, fullJoin } from './ops/joins.js'
export { semiJoin, antiJoin } from './ops/filterJoins.js'

// Sharing a source
export { memoize } from './ops/memoize.js'
export { tee } from './ops/tee.js'

// Collecting into containers
export { toArray } from './collectors/toArray.js'
export { toSet } from './collectors/toSet.js'
export { toCollection } from './collectors/toCollection.js'
export { toMap } from './collectors/toMap.js'
export { indexBy } from './collectors/indexBy.js'
export { toObject } from './collectors/toObject.js'
export { toTree } from './collectors/toTree.js'
export { joining } from './collectors/joining.js'

// Grouping
export { groupBy } from './collectors/groupBy.js'
export { countBy } from './collectors/countBy.js'
export { groupingBy } from './collectors/groupingBy.js'
export { groupingWith } from './collectors/groupingWith.js'
export { partitioningBy } from './collectors/partitioningBy.js'
export { withGroup } from './ops/withGroup.js'
export { mergingAll } from './collectors/mergingAll.js'

// Composing collectors
export { teeing } from './collectors/teeing.js'
export { mapping } from './collectors/mapping.js'
export { filtering } from './collectors/filtering.js'
export { flatMapping } from './collectors/flatMapping.js'
export { collectingAndThen } from './collectors/collectingAndThen.js'
export { orElse, required } from './collectors/orElse.js'

// Counting and summing
export { counting } from './collectors/counting.js'
export { summing } from './collectors/summing.js'
export { summingBigInt } from './collectors/summingBigInt.js'
export { averaging } from './collectors/averaging.js'
export { summarizing } from './collectors/summarizing.js'

// Least and greatest
export { min, max, minBy, maxBy } from './collectors/minMax.js'
export { minAll, maxAll, minAllBy, maxAllBy } from './collectors/minMaxAll.js'
export { topK, bottomK, topKBy, bottomKBy } from './collectors/topK.js'

// Statistics
export { median, quantile, quantiles } from './collectors/quantile.js'
export { variance, standardDeviation } from './collectors/variance.js'
export { weightedAveraging } from './collectors/weightedAveraging.js'
export { minOf, maxOf, extent } from './collectors/extent.js'
export { mode } from './collectors/mode.js'
export { countingDistinct } from './collectors/countingDistinct.js'

// Tables and charts
export { aggregateBy } from './collectors/aggregateBy.js'
export { aggregateFor } from './collectors/aggregateFor.js'
export { groupingOver } from './collectors/groupingOver.js'
export { groupingByEach } from './collectors/groupingByEach.js'
export { binning } from './collectors/binning.js'
export { pivoting } from './collectors/pivoting.js'
export { nesting } from './collectors/nesting.js'
export { pivotTable } from './collectors/pivotTable.js'
export { pivotGrid } from './ops/pivotGrid.js'
export { flattenTree } from './ops/flattenTree.js'

// Time series
export { timeSeries } from './collectors/timeSeries.js'
export { periodOf } from './time/periodOf.js'
export { periods } from './time/periods.js'

// Window functions
export { running, withRunning } from './ops/running.js'
export { rankBy } from './ops/rankBy.js'
export { lag, lead } from './ops/lag.js'
export { perGroup } from './ops/perGroup.js'

// Adding columns
export { derive } from './ops/derive.js'
export { lagOf, leadOf } from './ops/lagOf.js'
export { changeOf, growthOf } from './ops/changeOf.js'
export { shareOf } from './ops/shareOf.js'
export { rankOf } from './ops/rankBy.js'

// Finding and testing
export { first } from './collectors/first.js'
export { last } from './collectors/last.js'
export { firstOf, lastOf } from './collectors/firstOf.js'
export { nth } from './collectors/nth.js'
export { find, findIndex } from './collectors/find.js'
export { single } from './collectors/single.js'
export { some, every, none } from './collectors/quantifiers.js'
export { includes } from './collectors/includes.js'
export { sequenceEqual } from './collectors/sequenceEqual.js'

// Reducing
export { reducing } from './collectors/reducing.js'
export { reduce, fold } from './collectors/fold.js'
export { forEach } from './collectors/forEach.js'

// Shards
export { partial, combining } from './collectors/partial.js'

// Types
export type {
  Collector,
  Comparable,
  Comparator,
  FilledMap,
  InnerIterable,
  Input,
  Iterables,
  Narrowed,
  Operator,
  Orderable,
  Output,
  TemporalValue,
  Truthy,
} from './core/types.js'
export type {
  AnyNameOf,
  Late,
  Name,
  NameOf,
  Needs,
  Numeric,
  ValueOf,
} from './core/arguments/names.js'
export type { CollectorParts } from './core/collector.js'
export type { OperatorRun } from './core/operator.js'
export type {
  AnySortKey,
  AnySortKeyOrName,
  OrderedKey,
  SortKey,
  SortKeyOrName,
} from './order/internal/sortKey.js'
export type { Branches } from './ops/tee.js'
export type { Fillable, Filled } from './collectors/toCollection.js'
export type { ObjectOf } from './collectors/toObject.js'
export type { TreeNode } from './collectors/toTree.js'
export type { Summary } from './collectors/internal/numbers/spread.js'
export type { PartialState } from './collectors/partial.js'
export type { VarianceOptions } from './collectors/variance.js'
export type { Flat } from './collectors/aggregateBy.js'
export type { Having, Picked } from './collectors/internal/groups/columnNames.js'
export type { Bins, EdgeOf } from './collectors/binning.js'
export type { Bin } from './collectors/internal/bins/histogram.js'
export type { Interval } from './collectors/internal/bins/intervals.js'
export type { Pivot, PivotOptions, PivotWithTotals } from './collectors/pivoting.js'
export type {
  PivotColumn,
  PivotColumns,
  PivotLevel,
  PivotLevelOptions,
  PivotRow,
  PivotRows,
  PivotTable,
} from './collectors/internal/pivot/types.js'
export type { SeriesRow, TimeSeriesOptions } from './collectors/timeSeries.js'
export type {
  DateFor,
  DateLike,
  PeriodOptions,
  PeriodRange,
  TemporalDate,
  TimeUnit,
  WrittenDate,
} from './time/internal/types.js'
export type { PeriodFor } from './time/periodOf.js'
export type {
  PivotGrid,
  PivotGridColumn,
  PivotGridHeaderCell,
  PivotGridOf,
  PivotGridOptions,
  PivotGridRow,
  PivotKeyOf,
} from './ops/internal/gridTypes.js'
export type { FlatNode, NodeOf } from './ops/flattenTree.js'
export type { NestedGroup, NestedGroups } from './collectors/nesting.js'
export type { RollingOptions } from './ops/rolling.js'
export type { DeriveOptions } from './ops/derive.js'
export type { Column, Derived } from './ops/internal/columnTypes.js'
export type { RankOptions } from './ops/rankBy.js'
