import type { Argument } from 'oxc-parser'
import { isTemplatedCollector, type Left } from '../analyse/recognise.js'
import { not, quote, when } from './code.js'
import type { Site } from './site.js'
import { StepCall } from './stepCall.js'
import type { Access, FoldCode, Lines } from './template.js'

/** The fold of a collector that the run time makes. `getFold` is the code that takes it apart. */
export function runTimeFold(
  site: Site,
  step: Left,
  getFold: (collector: string) => string,
): () => FoldCode {
  site.left.push({ step: step.name, reason: step.reason })
  const fold = site.local('fold')
  site.checks.push(`const ${fold} = ${getFold(site.operand(step.node, 'collector'))}`)
  const scope = (site.scope ??= site.local('scope'))
  return () => {
    const state = { name: site.local('state'), initial: `${fold}.init(${scope})`, isConstant: true }
    return {
      fields: [state],
      step: (at, value) => [`${fold}.step(${value}, ${at(state)})`],
      done: (at) => `${fold}.done?.(${at(state)})`,
      mayStartDone: true,
      finish: (at) => `${fold}.finish(${at(state)})`,
    }
  }
}

/** A collector inside another. Without `label` it is an optional downstream, which defaults to an array. */
export function nested(
  parent: StepCall,
  node: Argument | undefined,
  label?: string,
): () => FoldCode {
  const { site } = parent
  if (!node) return arrayFold(parent)
  const step = site.recognise(node)
  if (isTemplatedCollector(step))
    return step.template.write(new StepCall(site, step.name, step.args))
  const left =
    'reason' in step
      ? step
      : { ...step, reason: 'an operator as a downstream gives a lazy result', isCollector: false }
  return runTimeFold(site, left, (collector) =>
    label
      ? parent.helper('foldOf', collector, quote(label))
      : parent.helper('downstreamOf', collector),
  )
}

export const arrayFold = (call: StepCall) => (): FoldCode => {
  const values = call.field('values', '[]', true)
  return {
    fields: [values],
    step: (at, value) => [`${at(values)}.push(${value})`],
    finish: (at) => at(values),
  }
}

/** The fold's step, for a caller that goes on after this one state is done. */
export const guardedStep = ({ step, done }: FoldCode, at: Access, value: string): Lines =>
  done ? when(not(done(at)), step(at, value)) : step(at, value)

/** All of `folds` side by side, done when each is. */
export function sideBySide(folds: FoldCode[], assemble: (results: string[]) => string): FoldCode {
  const dones = folds.flatMap(({ done }) => done ?? [])
  return {
    fields: folds.flatMap(({ fields }) => fields),
    step: (at, value) => folds.flatMap((fold) => guardedStep(fold, at, value)),
    done:
      dones.length === folds.length
        ? (at) => dones.map((done) => done(at)).join(' && ') || 'true'
        : undefined,
    mayStartDone: folds.every(({ mayStartDone }) => mayStartDone),
    finish: (at) => assemble(folds.map(({ finish }) => finish(at))),
  }
}
