// Decides which steps become loops. It writes nothing.
import type { Argument } from 'oxc-parser'
import type { Constant } from '../analyse/module.js'
import { type Step, stepAt } from '../analyse/steps.js'
import { isSpread, unwrap } from '../analyse/syntax.js'
import type { Draft } from './draft.js'
import type { Catalogue, Template } from './template.js'

/**
 * One step of a pipe, after nested flows and constants have been replaced by the steps inside them.
 */
export interface Leaf {
  node: Argument
  name: string
  args: Argument[]
  /** `plain` is a function that is certainly not pipefold's, and `unknown` could be anything. */
  role: 'operator' | 'collector' | 'plain' | 'unknown'
  template?: Template | undefined
  /** Why a step of pipefold's has no template here. */
  reason?: string | undefined
  /**
   * The `pipe` or `flow` that would check at run time that this step is a function, and the step's
   * label in that error.
   */
  checker?: { name: string; label: string } | undefined
  /** Set inside fp-ts's `flow`, whose result is a plain function and carries no fold. */
  isHidden?: boolean | undefined
  /** The constant that it was written in. */
  constant?: Constant | undefined
}

/** Operators and the collector that ends them, which become a loop. */
export interface Stretch {
  operators: Leaf[]
  collector: Leaf
}

function leafOfOurs(
  draft: Draft,
  catalogue: Catalogue,
  { node, name, args }: Step & { kind: 'ours' },
): Leaf {
  const template = catalogue.templates.get(name)
  const role =
    template?.kind ?? (catalogue.runTimeCollectors.includes(name) ? 'collector' : 'unknown')
  const leaf: Leaf = { node, name, args, role }
  if (args.some(isSpread)) return { ...leaf, reason: 'its arguments are spread' }
  if (!template) return { ...leaf, reason: 'it has no template' }
  const reason =
    args.length < template.arity[0] || args.length > template.arity[1]
      ? `it has no template for ${args.length} arguments`
      : (draft.lessons.givenUp.get(unwrap(node)) ??
        template.objection?.(args, (arg) =>
          /ours|flow|stored/.test(stepAt(draft.module, arg).kind),
        ))
  return reason ? { ...leaf, reason } : { ...leaf, template }
}

/** `checker` is the function of pipefold's that these are the steps of, if any. */
export function leavesOf(
  draft: Draft,
  catalogue: Catalogue,
  steps: Step[],
  checker?: string,
): Leaf[] {
  return steps.flatMap((step, at): Leaf[] => {
    const { node } = step
    const checked = checker ? { checker: { name: checker, label: `step ${at + 1}` } } : {}
    if (step.kind === 'ours') return [{ ...leafOfOurs(draft, catalogue, step), ...checked }]
    if (step.kind === 'flow') {
      if (step.library === 'pipefold') return leavesOf(draft, catalogue, step.steps, 'flow')
      return leavesOf(draft, catalogue, step.steps).map((leaf) => ({ ...leaf, isHidden: true }))
    }
    if (step.kind !== 'stored')
      return [{ node, name: 'step', args: [], role: step.kind, ...checked }]
    const inside = leavesOf(draft, catalogue, [step.step])
    if (draft.lessons.stored.has(step.constant))
      return inside.map((leaf) => ({ constant: step.constant, ...leaf }))
    // A flow or an exported collector is a site of its own, and is reported there.
    const isOwnSite = step.step.kind !== 'ours' || (step.constant.isExported && carriesFold(inside))
    const reason = isOwnSite
      ? undefined
      : (inside[0].reason ?? 'its const is exported, or is used where it cannot be compiled')
    const role = carriesFold(inside) ? 'collector' : 'unknown'
    return [
      { node, name: step.step.kind === 'ours' ? step.step.name : 'flow', args: [], role, reason },
    ]
  })
}

const headOf = (leaves: Leaf[]): Leaf | undefined =>
  leaves.find(({ role, isHidden }) => isHidden || role !== 'operator')

/** Whether the composition certainly carries a fold at run time. */
export const carriesFold = (leaves: Leaf[]): boolean =>
  headOf(leaves)?.role === 'collector' && !headOf(leaves)!.isHidden

/** Whether it certainly carries none. */
export function carriesNoFold(leaves: Leaf[]): boolean {
  const head = headOf(leaves)
  return !head || head.role === 'plain' || !!head.isHidden
}

export const isStretch = (part: Stretch | Leaf | undefined): part is Stretch =>
  !!part && 'operators' in part

/**
 * Splits the steps into stretches, which become loops, and single steps, which are simply called.
 */
export function plan(leaves: Leaf[]): (Stretch | Leaf)[] {
  const parts: (Stretch | Leaf)[] = []
  const operators: Leaf[] = []
  const leaveOperators = (reason: string): void => {
    for (const leaf of operators.splice(0)) parts.push({ ...leaf, template: undefined, reason })
  }
  for (const leaf of leaves) {
    if (leaf.template?.kind === 'operator') operators.push(leaf)
    else if (leaf.template || (leaf.role === 'collector' && operators.length))
      parts.push({ operators: operators.splice(0), collector: leaf })
    else {
      leaveOperators(
        `it must stay lazy for ${leaf.name === 'step' ? 'the step after it' : leaf.name}`,
      )
      parts.push(leaf)
    }
  }
  leaveOperators('the steps end lazily')
  return parts
}

/** The stretch that is the composition's fold, if that can be written. */
export function foldingStretch(leaves: Leaf[]): Stretch | undefined {
  const [first] = plan(leaves)
  return carriesFold(leaves) && isStretch(first) ? first : undefined
}

/** For the report: the steps of pipefold's that stay with the run time. */
export const leftOf = (leaves: Leaf[]): { step: string; reason: string }[] =>
  leaves.flatMap(({ name, reason }) => (reason ? [{ step: name, reason }] : []))
