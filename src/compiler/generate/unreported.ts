// The steps that stay in the bundle although no pipe or flow has reported them.
import type { Node } from 'oxc-parser'
import { makesStep } from '../analyse/exports.js'
import { isOurs } from '../analyse/imports.js'
import type { Site } from '../analyse/sites.js'
import type { Draft, SiteOutcome } from './draft.js'
import { leavesOf } from './plan.js'
import type { Catalogue } from './template.js'

/** `reported` has the sites that have reported a step as left. That covers the steps inside them. */
export function unreportedSteps(
  draft: Draft,
  catalogue: Catalogue,
  sites: Site[],
  reported: Node[],
): SiteOutcome[] {
  const { module, absorbed } = draft
  const covering = [...reported]
  const isInside = (node: Node): boolean =>
    covering.some(({ start, end }) => start <= node.start && node.end <= end)
  // The step of a constant is reported where the constant is used.
  for (const { value, references } of [...module.constants].reverse())
    if (references.some((node) => isInside(node)) && value.type === 'CallExpression')
      covering.push(value)

  const outcomes: SiteOutcome[] = []
  function report(node: Node, step: string, reason: string): void {
    if (!makesStep(step) || isInside(node)) return
    covering.push(node)
    outcomes.push({ offset: node.start, isFlow: false, compiled: false, left: [{ step, reason }] })
  }
  for (const site of sites) {
    if (site.kind !== 'value' || site.step.kind !== 'ours' || absorbed.has(site.node)) continue
    const [{ name, reason }] = leavesOf(draft, catalogue, [site.step])
    report(site.node, name, reason ?? 'it is handed to code that the compiler cannot follow')
  }
  for (const node of module.mentions) {
    const imported = module.importAt(node)
    if (isOurs(imported))
      report(node, imported.name, 'the function is handed on without being called')
  }
  return outcomes
}
