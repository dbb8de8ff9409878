import type { Catalogue } from './generate/template.js'
import { TEMPLATES } from './templates/all.js'

export const CATALOGUE: Catalogue = {
  templates: TEMPLATES,
  runTimeCollectors: [
    'bottomK',
    'collector',
    'combining',
    'findIndex',
    'groupingByEach',
    'groupingWith',
    'includes',
    'intersecting',
    'maxAll',
    'mergingAll',
    'minAll',
    'mode',
    'nesting',
    'nth',
    'partial',
    'reducing',
    'sequenceEqual',
    'single',
    'standardDeviation',
    'summingBigInt',
    'toCollection',
    'toTree',
    'topK',
    'variance',
    'weightedAveraging',
  ],
}
