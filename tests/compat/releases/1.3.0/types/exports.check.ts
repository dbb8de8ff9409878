export type { Collector, Comparable, Comparator, FilledMap, InnerIterable, Input, Iterables, Narrowed, Operator, Orderable, Output, TemporalValue, Truthy, CollectorParts, OperatorRun, AnySortKey, OrderedKey, SortKey, Branches, Fillable, Filled, ObjectOf, TreeNode, Summary, PartialState, VarianceOptions, Flat, Having, Picked, Bins, EdgeOf, Bin, Interval, Pivot, PivotOptions, PivotWithTotals, NestedGroup, NestedGroups, RankOptions } from 'pipefold'
export type { AsyncInput, AsyncOperator, AsyncSource, AsyncStep, ConcurrencyOptions, OtherInput, StepInput, WebStream } from 'pipefold/async'
export type {  } from 'pipefold/fp-ts'
export type { CompilerOptions, FilePattern, PipeReport, Transformed } from 'pipefold/compiler'
