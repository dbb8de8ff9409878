import type { PipeCall } from '../analyse/analyse.js'
import {
  isTemplatedCollector,
  isTemplatedOperator,
  type Left,
  type Recognised,
  type Templated,
} from '../analyse/recognise.js'
import { isSpread } from '../analyse/syntax.js'
import { not, quote, when } from './code.js'
import { runTimeFold } from './collectors.js'
import { loops } from './loops.js'
import type { Site } from './site.js'
import { StepCall } from './stepCall.js'
import type { Access, CollectorTemplate, Lines, OperatorTemplate, Template } from './template.js'

type Operators = Templated<OperatorTemplate>[]

/** Operators and the collector that ends them, which become loops. */
interface Stretch {
  operators: Operators
  collector: Templated<CollectorTemplate> | Left
}

/** Cuts a pipe into stretches, and steps that stay with the run time. */
function plan(steps: Recognised[]): (Stretch | Left)[] {
  const parts: (Stretch | Left)[] = []
  const operators: Operators = []
  const leaveOperators = (reason: string): void => {
    for (const { name, node } of operators.splice(0))
      parts.push({ name, node, reason, isCollector: false })
  }
  for (const step of steps) {
    if (isTemplatedOperator(step)) operators.push(step)
    else if (isTemplatedCollector(step) || (step.isCollector && operators.length)) {
      parts.push({ operators: operators.splice(0), collector: step })
    } else {
      leaveOperators(`it must stay lazy for ${step.name}`)
      parts.push(step)
    }
  }
  leaveOperators('the pipe ends lazily')
  return parts
}

/** Statements, and then the expression that they lead to. */
interface Written {
  lines: Lines
  result: string
}

function writeStretch(site: Site, source: string, { operators, collector }: Stretch): Written {
  site.variables = []
  const callOf = ({ name, args }: Templated<Template>): StepCall => new StepCall(site, name, args)
  const stages = operators.map((step) => step.template.write(callOf(step)))
  const makeFold =
    'template' in collector
      ? collector.template.write(callOf(collector))
      : runTimeFold(site, collector, (given) => site.call('foldOf', quote(collector.name), given))
  const { fields, step, done, mayStartDone, finish } = makeFold()
  const at: Access = ({ name }) => name
  const running = loops(site, source, stages, {
    guard: done && mayStartDone ? not(done(at)) : undefined,
    body: (value, stop) => [...step(at, value), ...(done ? when(done(at), [stop()]) : [])],
  })
  const check = site.call(
    'checkIterable',
    quote((operators[0] ?? collector).name),
    "'source'",
    source,
  )
  const state = fields.map(
    ({ name, initial, isConstant }) => `${isConstant ? 'const' : 'let'} ${name} = ${initial}`,
  )
  const lines = [...site.variables, ...state, ...running]
  const { scope } = site
  if (!scope) return { lines: [check, ...lines], result: finish(at) }
  site.scope = undefined
  const result = site.local('result')
  const opening = `const ${result} = ${site.names.helper('withScope')}((${scope}) => {`
  return { lines: [check, opening, ...lines, `return ${finish(at)}`, '})'], result }
}

/** The body of the function that a pipe becomes, or `undefined` if nothing in it can be compiled. */
export function compilePipe({ call, library }: PipeCall, site: Site): Lines | undefined {
  if (call.arguments.some(isSpread)) {
    site.left.push({ step: 'pipe', reason: 'its arguments are spread' })
    return undefined
  }
  const [input, ...steps] = call.arguments
  const parts = plan(steps.map((step) => site.recognise(step)))
  const leave = ({ name, reason }: Left): unknown => site.left.push({ step: name, reason })
  if (parts.every((part): part is Left => 'reason' in part)) return void parts.forEach(leave)

  function writeStep(source: string, step: Left): Written {
    leave(step)
    const name = site.operand(step.node, 'step')
    const label = quote(`step ${steps.indexOf(step.node) + 1}`)
    const lines = library === 'pipefold' ? [site.call('checkFunction', "'pipe'", label, name)] : []
    return { lines, result: `${name}(${source})` }
  }

  const body: Lines = []
  let value = site.operand(input, 'source')
  for (const part of parts) {
    if (!/^\w+$/.test(value)) {
      const result = site.local('result')
      body.push(`const ${result} = ${value}`)
      value = result
    }
    const { lines, result } =
      'reason' in part ? writeStep(value, part) : writeStretch(site, value, part)
    body.push(...lines)
    value = result
  }
  return [...body, `return ${value}`]
}
