export type { Collector, Comparable, Comparator, FilledMap, InnerIterable, Input, Iterables, Narrowed, Operator, CollectorParts, OperatorRun, SortKey, Branches, Fillable, Filled, ObjectOf, TreeNode, Summary, PartialState } from 'pipefold'
export type { AsyncOperator, AsyncSource, ConcurrencyOptions } from 'pipefold/async'
export type {  } from 'pipefold/fp-ts'
