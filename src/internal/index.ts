// What compiled code imports. It is no public API, and may change in any release.
export { pickerOf } from '../core/arguments/picker.js'
export {
  checkFunction,
  checkSyncFunction,
  checkOptionalFunction,
  checkPredicate,
} from '../core/checks/functions.js'
export { checkInner, checkIterable, checkPair } from '../core/checks/iterables.js'
export { checkCount, checkString } from '../core/checks/values.js'
export { downstreamOf, foldOf } from '../core/fold/downstream.js'
export { finishGroups, include, put } from '../core/keys/collections.js'
export { mapOfListed, putUnlisted } from '../core/keys/listed.js'
export { hasKey, lookUp } from '../core/keys/lookups.js'
export { childOf, storedKey } from '../core/keys/trie.js'
export { withScope } from '../core/sequence/scope.js'
export { scopedReader } from '../core/sequence/syncReader.js'
export { checkOrdered, compareNaturally } from '../order/internal/natural.js'
export { naturally } from '../order/internal/orderOf.js'
export { byPart } from '../order/internal/pairs.js'
export { byOrder, checkRank, naturalKeyOrder } from '../order/internal/ranking.js'
export { sortedPositions, sortRanked } from '../order/internal/sort.js'
export { bySortKey } from '../order/internal/sortKey.js'
export { boundWith } from '../collectors/internal/ranking/bound.js'
export { propertiesOf } from '../collectors/internal/groups/columnNames.js'
export { accessors, insert } from '../collectors/internal/containers/entries.js'
export { admit, leadersOf, noLeaders } from '../collectors/internal/ranking/leaders.js'
export { listOf } from '../collectors/internal/groups/listOf.js'
export { present } from '../collectors/internal/folds/present.js'
export { addProperty, objectOf } from '../collectors/internal/containers/properties.js'
export { addSum, addTerm, emptySum, sumOf } from '../collectors/internal/numbers/sum.js'
export { addTotal, addValue, emptyTotal, meanOf } from '../collectors/internal/numbers/total.js'
export {
  addSpread,
  addToSpread,
  emptySpread,
  summaryOf,
} from '../collectors/internal/numbers/spread.js'
export {
  checkFraction,
  fractionsOf,
  quantileSnapshot,
  quantilesOf,
} from '../collectors/internal/numbers/quantiles.js'
export { isCounted } from '../collectors/internal/numbers/counted.js'
export { axisOf } from '../collectors/internal/bins/axisOf.js'
export { axisOfEdges } from '../collectors/internal/bins/edgesAxis.js'
export { axisOfWidth } from '../collectors/internal/bins/widthAxis.js'
export {
  emptyHistogram,
  mergeHistograms,
  openBin,
  settledAxis,
  stateOfBin,
} from '../collectors/internal/bins/histogram.js'
export {
  emptyPivot,
  keyOfTotal,
  layoutOf,
  mergePivots,
  openCell,
  pivotOf,
} from '../collectors/internal/groups/pivotingState.js'
export {
  copyTies,
  joinsTies,
  noTies,
  stateOfTies,
} from '../collectors/internal/ranking/tiesState.js'
export { groupOfKeys, keysOfRow, noRows } from '../collectors/internal/groups/rows.js'
export { keyColumnsOf } from '../collectors/internal/groups/keyColumns.js'
export { recordMaker } from '../collectors/internal/containers/record.js'
export { quickStateOf } from '../collectors/internal/bins/grid.js'
export { indexRows } from '../ops/internal/joinIndex.js'
export { keySet } from '../ops/internal/keySet.js'
export { isRight, isSome, none, right, some } from '../fp-ts/shapes.js'
export { explainData, GlobalMap, GlobalSet, textOf } from './support.js'
