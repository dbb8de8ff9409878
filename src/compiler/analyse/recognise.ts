import type { Argument } from 'oxc-parser'
import type { CollectorTemplate, OperatorTemplate, Template } from '../generate/template.js'
import type { Module } from './analyse.js'
import { isSpread, unwrap } from './syntax.js'

/** pipefold's other collectors. A compiled loop can feed their folds. */
const RUN_TIME_COLLECTORS =
  'binning bottomK bottomKBy collectingAndThen collector combining countingDistinct extent findIndex flatMapping fold forEach groupingByEach groupingOver groupingWith includes intersecting joining last max maxAll maxAllBy maxOf median mergingAll min minAll minAllBy minOf mode nesting none nth partial pivoting quantile quantiles reducing sequenceEqual single standardDeviation summarizing summingBigInt toCollection toMap toObject toTree topK variance weightedAveraging'

/** A step that a template can write. */
export interface Templated<T extends Template> {
  name: string
  node: Argument
  args: Argument[]
  template: T
}

/** A step that stays with the run time. */
export interface Left {
  name: string
  node: Argument
  reason: string
  /** Whether it is certainly a collector of pipefold's. */
  isCollector: boolean
}

export type Recognised = Templated<OperatorTemplate> | Templated<CollectorTemplate> | Left

export function recognise(
  module: Module,
  templates: ReadonlyMap<string, OperatorTemplate | CollectorTemplate>,
  node: Argument,
): Recognised {
  const call = unwrap(node)
  const name = call.type === 'CallExpression' ? module.exportAt(call.callee) : undefined
  if (call.type !== 'CallExpression' || !name) {
    const shown = call.type === 'Identifier' ? call.name : 'a step'
    return {
      name: shown,
      node,
      reason: 'it is not a direct call of a pipefold import',
      isCollector: false,
    }
  }
  const template = templates.get(name)
  const isCollector = template
    ? template.kind === 'collector'
    : RUN_TIME_COLLECTORS.split(' ').includes(name)
  const left = (reason: string): Left => ({ name, node, reason, isCollector })
  if (!template) return left('it has no template')
  const args = call.arguments
  if (args.some(isSpread)) return left('its arguments are spread')
  const [least, most] = template.arity
  if (args.length < least || args.length > most)
    return left(`it has no template for ${args.length} arguments`)
  const objection = template.objection?.(args, module)
  return objection ? left(objection) : ({ name, node, args, template } as Recognised)
}

export const isTemplatedOperator = (step: Recognised): step is Templated<OperatorTemplate> =>
  'template' in step && step.template.kind === 'operator'

export const isTemplatedCollector = (step: Recognised): step is Templated<CollectorTemplate> =>
  'template' in step && step.template.kind === 'collector'
