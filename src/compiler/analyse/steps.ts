import type { Argument, CallExpression } from 'oxc-parser'
import { isFromDataModule, isOurs, type Library, libraryOf } from './imports.js'
import type { Constant, Module } from './module.js'
import { isSpread, unwrap } from './syntax.js'

/** What an expression is, where a step is expected. */
export type Step = { node: Argument } & (
  | { kind: 'ours'; name: string; args: Argument[] }
  | { kind: 'flow'; library: Library; steps: Step[] }
  | { kind: 'stored'; constant: Constant; step: Step }
  /** A function that is certainly no step of pipefold's. */
  | { kind: 'plain' }
  | { kind: 'unknown' }
)

/** fp-ts's `flow` hands back a single function as it is, and ignores more than nine. */
const composes = (library: Library, { length }: Argument[]): boolean =>
  library === 'pipefold' ? length > 0 : length > 1 && length < 10

function stepOfCall(module: Module, node: Argument, call: CallExpression): Step {
  const args = call.arguments
  const callee = module.importAt(call.callee)
  const library = libraryOf(callee, 'flow')
  if (library && composes(library, args) && !args.some(isSpread))
    return { node, kind: 'flow', library, steps: args.map((arg) => stepAt(module, arg)) }
  if (isOurs(callee) && !/^(pipe|foldMap)$/.test(callee.name))
    return { node, kind: 'ours', name: callee.name, args }
  const inner = unwrap(call.callee)
  if (inner.type === 'CallExpression' && inner.arguments.length === 1) {
    const curried = module.importAt(inner.callee)
    if (isOurs(curried) && curried.name === 'foldMap')
      return { node, kind: 'ours', name: 'foldMap', args: [...inner.arguments, ...args] }
  }
  return { node, kind: isFromDataModule(callee) ? 'plain' : 'unknown' }
}

function isPlain(module: Module, node: Argument): boolean {
  if (/^(Arrow)?FunctionExpression$/.test(node.type) || module.isFunctionAt(node)) return true
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false
  const { name } = node.object
  return /^(Array|JSON|Math|Object)$/.test(name) && !module.declares(name)
}

export function stepAt(module: Module, node: Argument): Step {
  const inner = unwrap(node)
  if (inner.type === 'CallExpression' && !inner.optional) return stepOfCall(module, node, inner)
  const constant = module.constantAt(inner)
  // Inside the call that initialises a constant, only earlier constants of its scope are followed.
  // That rules out cycles.
  const isAhead = (value: Argument): boolean =>
    value.end > inner.start &&
    module.constants.some(
      (other) =>
        other.scope === constant!.scope &&
        other.value.type === 'CallExpression' &&
        other.value.start <= inner.start &&
        inner.end <= other.value.end,
    )
  if (constant && constant.value.type !== 'Identifier' && !isAhead(constant.value)) {
    const step = stepAt(module, constant.value)
    return step.kind === 'ours' || step.kind === 'flow'
      ? { node, kind: 'stored', constant, step }
      : { ...step, node }
  }
  return { node, kind: isPlain(module, inner) ? 'plain' : 'unknown' }
}
