export type { Collector, Comparable, Comparator, FilledMap, InnerIterable, Input, Iterables, Narrowed, Operator, Output, Truthy, CollectorParts, OperatorRun, AnySortKey, OrderedKey, SortKey, Branches, Fillable, Filled, ObjectOf, TreeNode, Summary, PartialState, VarianceOptions, Flat, Bin, Bins, EdgeOf, Pivot, PivotOptions, NestedGroup, NestedGroups, RankOptions } from 'pipefold'
export type { AsyncInput, AsyncOperator, AsyncSource, AsyncStep, ConcurrencyOptions, OtherInput, WebStream } from 'pipefold/async'
export type {  } from 'pipefold/fp-ts'
export type { CompilerOptions, FilePattern, PipeReport } from 'pipefold/compiler'
