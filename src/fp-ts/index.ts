// fp-ts instances
export { URI } from './uri.js'
export {
  Functor,
  Apply,
  Applicative,
  Chain,
  Monad,
  Alternative,
  Filterable,
  Foldable,
  Traversable,
  Unfoldable,
} from './instances.js'
export { CollectorApplicative } from './collectorApplicative.js'

// fp-ts functions
export { of, unfold, Do, bindTo, bind } from './building.js'
export { traverse, sequence } from './traversing.js'
export { filterMap, compact, rights, lefts, partitionMap } from './filtering.js'
export { head, lastOption, findFirst, findFirstMap } from './finding.js'
export { concatAll, foldMap, getMonoid, getEq } from './monoids.js'
export { sequenceOption, sequenceEither } from './sequencing.js'
export { fromOrd, toOrd, uniq } from './bridges.js'
