// What each kind of site becomes.
import type { Constant } from '../analyse/module.js'
import type { Site } from '../analyse/sites.js'
import { stepAt } from '../analyse/steps.js'
import type { PipeReport } from '../options.js'
import { asCollector, asFunction } from './flows.js'
import {
  carriesFold,
  carriesNoFold,
  foldingStretch,
  isStretch,
  type Leaf,
  leftOf,
  plan,
} from './plan.js'
import type { Lines } from './template.js'
import { UNKNOWN_START, type Writer } from './writer.js'

/**
 * The body of the site's function. Or, if the site is not compiled, the steps to report, which may
 * be none.
 */
export type Outcome = { body: Lines } | Pick<PipeReport, 'left'>

const leftAsItIs = (leaves: Leaf[]): Outcome => ({ left: leftOf(plan(leaves) as Leaf[]) })

export function writeRun(
  writer: Writer,
  { library, source, steps }: Site & { kind: 'run' },
): Outcome {
  const leaves = writer.leavesOf(steps, library === 'pipefold' ? 'pipe' : undefined)
  if (!source) {
    const isOfInterest =
      library === 'pipefold' || leaves.some(({ template, reason }) => template ?? reason)
    return { left: isOfInterest ? [{ step: 'pipe', reason: 'its arguments are spread' }] : [] }
  }
  const parts = plan(leaves)
  if (!parts.some(isStretch)) return library ? leftAsItIs(leaves) : { left: [] }
  const input = writer.draft.operand(source, 'source')
  for (const step of steps) writer.open(step)
  const { lines, result } = writer.run(parts)(input)
  return { body: [...lines, `return ${result}`] }
}

export function writeValue(
  writer: Writer,
  { node, step, taker, isExported }: Site & { kind: 'value' },
): Outcome {
  const { draft } = writer
  const isOnlyCalled = taker === 'caller' || draft.callbacks.has(node)
  const leaves = writer.leavesOf([step])
  // An exported collector is a flow of one step. Inside a step that the run time makes, a loop would
  // save nothing.
  const isFlow =
    step.kind === 'flow'
      ? taker !== 'ours'
      : step.kind === 'ours' && isExported && carriesFold(leaves)
  if (!isOnlyCalled && !isFlow) return { left: [] }
  if (!plan(leaves).some(isStretch)) return leftAsItIs(leaves)
  if (isOnlyCalled || carriesNoFold(leaves)) {
    writer.open(step)
    return { body: asFunction(writer, leaves, step.kind === 'flow' ? step.library : 'pipefold') }
  }
  const first = foldingStretch(leaves)
  const reason = first ? draft.lessons.givenUp.get(node) : UNKNOWN_START
  if (reason || !first)
    return {
      left: leftOf(leaves).length
        ? leftOf(leaves)
        : [{ step: step.kind === 'ours' ? step.name : 'flow', reason: reason! }],
    }
  writer.open(step)
  const body = asCollector(writer, leaves, first)
  if (!body)
    draft.giveUp(
      node,
      'it may be used with partial or running, and a step in it has no template for that',
    )
  return { body: body ?? [] }
}

/**
 * Writes the function that replaces a stored step. It evaluates and checks the step's arguments,
 * and returns them as an array. The step's loop is written at each use.
 */
export function writeStored(writer: Writer, constant: Constant): Lines {
  const { draft } = writer
  const step = stepAt(draft.module, constant.value)
  writer.open(step)
  const leaves = writer.leavesOf([step])
  // Trailing operators are assumed to compile. If a use needs them lazy, `operandOf` records that
  // for the next attempt.
  let count = leaves.length
  while (leaves[count - 1]?.template?.kind === 'operator') count--
  for (const part of [...plan(leaves.slice(0, count)), ...leaves.slice(count)]) {
    for (const leaf of isStretch(part) ? [...part.operators, part.collector] : [part]) {
      if (leaf.template) writer.write(leaf)
      else writer.operandOf(leaf, 'step')
    }
  }
  const { unit } = draft
  for (const name of unit.variables) draft.reserved.add(name)
  writer.storedUnits.set(constant, unit)
  return [`return [${unit.variables.join(', ')}]`]
}
