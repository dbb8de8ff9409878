import type { Template } from '../generate/template.js'
import { aggregateByTemplate } from './aggregateBy.js'
import { binningTemplate } from './binning.js'
import { collectingAndThenTemplate, orElseTemplate, requiredTemplate } from './collectingAndThen.js'
import { concatTemplate } from './concat.js'
import { concatAllTemplate, foldMapTemplate } from './concatAll.js'
import { countingTemplate } from './counting.js'
import { distinctTemplate, distinctByTemplate } from './distinct.js'
import { enumerateTemplate } from './enumerate.js'
import { filterTemplate, filterNonNullTemplate } from './filter.js'
import { compactTemplate, filterMapTemplate, leftsTemplate, rightsTemplate } from './filterMap.js'
import { everyTemplate, findTemplate, noneTemplate, someTemplate } from './find.js'
import { findFirstTemplate, findFirstMapTemplate } from './findFirst.js'
import {
  firstTemplate,
  firstOfTemplate,
  headTemplate,
  lastTemplate,
  lastOfTemplate,
  lastOptionTemplate,
} from './first.js'
import { flatMapTemplate, flattenTemplate } from './flatMap.js'
import { forEachTemplate } from './forEach.js'
import {
  countByTemplate,
  groupByTemplate,
  groupingByTemplate,
  groupingOverTemplate,
} from './groupingBy.js'
import { indexByTemplate } from './indexBy.js'
import { fullJoinTemplate, innerJoinTemplate, leftJoinTemplate } from './innerJoin.js'
import { joiningTemplate } from './joining.js'
import { keysTemplate, mapKeysTemplate, mapValuesTemplate, valuesTemplate } from './keys.js'
import { mapTemplate, mapNonNullTemplate, tapTemplate } from './map.js'
import { filteringTemplate, flatMappingTemplate, mappingTemplate } from './mapping.js'
import { minAllByTemplate, maxAllByTemplate } from './minAllBy.js'
import { maxTemplate, maxByTemplate, minTemplate, minByTemplate } from './minBy.js'
import { extentTemplate, maxOfTemplate, minOfTemplate } from './minOf.js'
import { partitionMapTemplate } from './partitionMap.js'
import { partitioningByTemplate } from './partitioningBy.js'
import { pivotingTemplate } from './pivoting.js'
import { medianTemplate, quantileTemplate, quantilesTemplate } from './quantile.js'
import { foldTemplate, reduceTemplate } from './reduce.js'
import { runningTemplate, withRunningTemplate } from './running.js'
import { scanTemplate } from './scan.js'
import { antiJoinTemplate, semiJoinTemplate } from './semiJoin.js'
import { sequenceEitherTemplate, sequenceOptionTemplate } from './sequenceOption.js'
import { sortByTemplate } from './sortBy.js'
import {
  reverseTemplate,
  sortByKeyTemplate,
  sortByValueTemplate,
  sortedTemplate,
} from './sorted.js'
import { averagingTemplate, summarizingTemplate, summingTemplate } from './summing.js'
import { dropTemplate, takeTemplate } from './take.js'
import { dropWhileTemplate, takeWhileTemplate } from './takeWhile.js'
import { teeingTemplate } from './teeing.js'
import { toArrayTemplate } from './toArray.js'
import { toMapTemplate, toObjectTemplate } from './toMap.js'
import { countingDistinctTemplate, toSetTemplate } from './toSet.js'
import { bottomKByTemplate, topKByTemplate } from './topKBy.js'
import { zipTemplate, zipWithTemplate } from './zip.js'

/** The template for each export that has one. */
export const TEMPLATES = new Map<string, Template>([
  ['aggregateBy', aggregateByTemplate],
  ['antiJoin', antiJoinTemplate],
  ['averaging', averagingTemplate],
  ['binning', binningTemplate],
  ['bottomKBy', bottomKByTemplate],
  ['collectingAndThen', collectingAndThenTemplate],
  ['compact', compactTemplate],
  ['concat', concatTemplate],
  ['concatAll', concatAllTemplate],
  ['countBy', countByTemplate],
  ['counting', countingTemplate],
  ['countingDistinct', countingDistinctTemplate],
  ['distinct', distinctTemplate],
  ['distinctBy', distinctByTemplate],
  ['drop', dropTemplate],
  ['dropWhile', dropWhileTemplate],
  ['enumerate', enumerateTemplate],
  ['every', everyTemplate],
  ['extent', extentTemplate],
  ['filter', filterTemplate],
  ['filterMap', filterMapTemplate],
  ['filterNonNull', filterNonNullTemplate],
  ['filtering', filteringTemplate],
  ['find', findTemplate],
  ['findFirst', findFirstTemplate],
  ['findFirstMap', findFirstMapTemplate],
  ['first', firstTemplate],
  ['firstOf', firstOfTemplate],
  ['flatMap', flatMapTemplate],
  ['flatMapping', flatMappingTemplate],
  ['flatten', flattenTemplate],
  ['fold', foldTemplate],
  ['foldMap', foldMapTemplate],
  ['forEach', forEachTemplate],
  ['fullJoin', fullJoinTemplate],
  ['groupBy', groupByTemplate],
  ['groupingBy', groupingByTemplate],
  ['groupingOver', groupingOverTemplate],
  ['head', headTemplate],
  ['indexBy', indexByTemplate],
  ['innerJoin', innerJoinTemplate],
  ['joining', joiningTemplate],
  ['keys', keysTemplate],
  ['last', lastTemplate],
  ['lastOf', lastOfTemplate],
  ['lastOption', lastOptionTemplate],
  ['leftJoin', leftJoinTemplate],
  ['lefts', leftsTemplate],
  ['map', mapTemplate],
  ['mapKeys', mapKeysTemplate],
  ['mapNonNull', mapNonNullTemplate],
  ['mapValues', mapValuesTemplate],
  ['mapping', mappingTemplate],
  ['max', maxTemplate],
  ['maxAllBy', maxAllByTemplate],
  ['maxBy', maxByTemplate],
  ['maxOf', maxOfTemplate],
  ['median', medianTemplate],
  ['min', minTemplate],
  ['minAllBy', minAllByTemplate],
  ['minBy', minByTemplate],
  ['minOf', minOfTemplate],
  ['none', noneTemplate],
  ['orElse', orElseTemplate],
  ['partitionMap', partitionMapTemplate],
  ['partitioningBy', partitioningByTemplate],
  ['pivoting', pivotingTemplate],
  ['quantile', quantileTemplate],
  ['quantiles', quantilesTemplate],
  ['reduce', reduceTemplate],
  ['required', requiredTemplate],
  ['reverse', reverseTemplate],
  ['rights', rightsTemplate],
  ['running', runningTemplate],
  ['scan', scanTemplate],
  ['semiJoin', semiJoinTemplate],
  ['sequenceEither', sequenceEitherTemplate],
  ['sequenceOption', sequenceOptionTemplate],
  ['some', someTemplate],
  ['sortBy', sortByTemplate],
  ['sortByKey', sortByKeyTemplate],
  ['sortByValue', sortByValueTemplate],
  ['sorted', sortedTemplate],
  ['summarizing', summarizingTemplate],
  ['summing', summingTemplate],
  ['take', takeTemplate],
  ['takeWhile', takeWhileTemplate],
  ['tap', tapTemplate],
  ['teeing', teeingTemplate],
  ['toArray', toArrayTemplate],
  ['toMap', toMapTemplate],
  ['toObject', toObjectTemplate],
  ['toSet', toSetTemplate],
  ['topKBy', topKByTemplate],
  ['values', valuesTemplate],
  ['withRunning', withRunningTemplate],
  ['zip', zipTemplate],
  ['zipWith', zipWithTemplate],
])
