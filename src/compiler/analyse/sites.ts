import type { Argument } from 'oxc-parser'
import { isFromDataModule, type Library, libraryOf } from './imports.js'
import type { Module, Use } from './module.js'
import { type Step, stepAt } from './steps.js'
import { isSpread, unwrap } from './syntax.js'

/** An expression that may be replaced by a call of a generated function. */
export type Site = { node: Argument } & (
  | {
      /**
       * Steps that run at once: a `pipe`, or a direct call such as `summing()(rows)`, which has no
       * `library`.
       */
      kind: 'run'
      library: Library | undefined
      /** Absent if the arguments are spread. */
      source: Argument | undefined
      steps: Step[]
    }
  | {
      /** A step that is handed on, as a value. */
      kind: 'value'
      step: Step
      /**
       * What the step is passed to: a function of fp-ts that only calls it, a step of pipefold's,
       * or something unknown.
       */
      taker: 'caller' | 'ours' | undefined
      /** Whether it is an export, or a member of one. */
      isExported: boolean
    }
)

const ONLY_CALLS = /^(bimap|chain|flatMap|fold|map|mapLeft|match)[EW]*$/

const isKnown = ({ kind }: Step): boolean => kind !== 'plain' && kind !== 'unknown'

function siteAt(module: Module, { node, host, declared }: Use): Site | undefined {
  const step = stepAt(module, node)
  if (isKnown(step)) {
    const callee = host && module.importAt(host.callee)
    const isCalled =
      isFromDataModule(callee) &&
      ONLY_CALLS.test(callee.name) &&
      host!.arguments.some((arg) => unwrap(arg) === node)
    const isStep = host && stepAt(module, host).kind === 'ours'
    const isExported =
      !!declared &&
      (declared.isDefaultExport ||
        module.constants.some(
          (each) => each.isExported && each.value === unwrap(declared.value as Argument),
        ))
    return {
      node,
      kind: 'value',
      step,
      taker: isCalled ? 'caller' : isStep ? 'ours' : undefined,
      isExported,
    }
  }
  if (node.type !== 'CallExpression' || node.optional || !node.arguments.length) return undefined
  const [first, ...rest] = node.arguments
  const source = node.arguments.some(isSpread) ? undefined : first
  const library = libraryOf(module.importAt(node.callee), 'pipe')
  if (library)
    return { node, kind: 'run', library, source, steps: rest.map((arg) => stepAt(module, arg)) }
  const called = stepAt(module, node.callee)
  return source && !rest.length && isKnown(called)
    ? { node, kind: 'run', library, source, steps: [called] }
    : undefined
}

/** Outer sites come before those inside them. */
export const sitesOf = (module: Module): Site[] =>
  module.uses.flatMap((use) => siteAt(module, use) ?? [])

/** Whether the module loads pipefold with `require`, where nothing is recognised. */
export const requiresPipefold = ({ uses }: Module): boolean =>
  uses.some(
    ({ node }) =>
      node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === 'require' &&
      /^pipefold(\/fp-ts)?$/.test(
        String((node.arguments[0] as { value?: unknown } | undefined)?.value),
      ),
  )
