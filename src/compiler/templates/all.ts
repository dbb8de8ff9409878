import type { CollectorTemplate, OperatorTemplate } from '../generate/template.js'
import { aggregateByTemplate } from './aggregateBy.js'
import { countingTemplate } from './counting.js'
import { distinctByTemplate, distinctTemplate } from './distinct.js'
import { dropTemplate } from './drop.js'
import { filterTemplate } from './filter.js'
import { filterNonNullTemplate } from './filterNonNull.js'
import { filteringTemplate } from './filtering.js'
import { everyTemplate, findTemplate, firstTemplate, someTemplate } from './find.js'
import { flatMapTemplate } from './flatMap.js'
import { countByTemplate, groupByTemplate, groupingByTemplate } from './groupingBy.js'
import { innerJoinTemplate } from './innerJoin.js'
import { mapTemplate } from './map.js'
import { mappingTemplate } from './mapping.js'
import { maxByTemplate, minByTemplate } from './minBy.js'
import { partitioningByTemplate } from './partitioningBy.js'
import { reduceTemplate } from './reduce.js'
import { sortByTemplate } from './sortBy.js'
import { averagingTemplate, summingTemplate } from './summing.js'
import { takeTemplate } from './take.js'
import { takeWhileTemplate } from './takeWhile.js'
import { tapTemplate } from './tap.js'
import { teeingTemplate } from './teeing.js'
import { toArrayTemplate } from './toArray.js'
import { toSetTemplate } from './toSet.js'
import { topKByTemplate } from './topKBy.js'

/** The template for each export that has one. */
export const TEMPLATES = new Map<string, OperatorTemplate | CollectorTemplate>([
  ['map', mapTemplate],
  ['filter', filterTemplate],
  ['filterNonNull', filterNonNullTemplate],
  ['flatMap', flatMapTemplate],
  ['tap', tapTemplate],
  ['take', takeTemplate],
  ['drop', dropTemplate],
  ['takeWhile', takeWhileTemplate],
  ['distinct', distinctTemplate],
  ['distinctBy', distinctByTemplate],
  ['sortBy', sortByTemplate],
  ['innerJoin', innerJoinTemplate],
  ['toArray', toArrayTemplate],
  ['toSet', toSetTemplate],
  ['groupBy', groupByTemplate],
  ['countBy', countByTemplate],
  ['groupingBy', groupingByTemplate],
  ['aggregateBy', aggregateByTemplate],
  ['teeing', teeingTemplate],
  ['partitioningBy', partitioningByTemplate],
  ['mapping', mappingTemplate],
  ['filtering', filteringTemplate],
  ['counting', countingTemplate],
  ['summing', summingTemplate],
  ['averaging', averagingTemplate],
  ['minBy', minByTemplate],
  ['maxBy', maxByTemplate],
  ['topKBy', topKByTemplate],
  ['first', firstTemplate],
  ['find', findTemplate],
  ['some', someTemplate],
  ['every', everyTemplate],
  ['reduce', reduceTemplate],
])
