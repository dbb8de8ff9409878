// What compiled code imports. It is no public API, and may change in any release.
export { checkNotData } from '../core/checks/calls.js'
export {
  checkFunction,
  checkKey,
  checkOptionalFunction,
  checkPredicate,
} from '../core/checks/functions.js'
export { checkInner, checkIterable } from '../core/checks/iterables.js'
export { checkCount } from '../core/checks/values.js'
export { downstreamOf, foldOf } from '../core/fold/downstream.js'
export { finishGroups, include, put } from '../core/keys/collections.js'
export { withScope } from '../core/sequence/scope.js'
export { checkOrdered, compareNaturally } from '../order/internal/natural.js'
export { naturally } from '../order/internal/orderOf.js'
export { naturalKeyOrder } from '../order/internal/ranking.js'
export { sortedPositions, sortRanked } from '../order/internal/sort.js'
export { bySortKey } from '../order/internal/sortKey.js'
export { admit, leadersOf, noLeaders } from '../collectors/internal/leaders.js'
export { addTerm, emptySum, sumOf } from '../collectors/internal/sum.js'
export { addValue, emptyTotal, meanOf } from '../collectors/internal/total.js'
export { indexRows } from '../ops/internal/joinIndex.js'

// For a module that has a Map or Set of its own.
export const GlobalMap = Map
export const GlobalSet = Set
