import type { Argument } from 'oxc-parser'
import type { Module } from '../analyse/module.js'
import type { Site } from '../analyse/sites.js'
import { stepAt } from '../analyse/steps.js'
import { indented } from './code.js'
import { Draft, type Lessons, type SiteOutcome, Unit } from './draft.js'
import { leavesOf } from './plan.js'
import { writeRun, writeStored, writeValue } from './sites.js'
import type { Catalogue, Helper, Lines } from './template.js'
import { unreportedSteps } from './unreported.js'
import { Writer } from './writer.js'

/** `node` becomes a call of the function `name`, with `operands` as its arguments. */
export interface Replacement {
  node: Argument
  name: string
  operands: Argument[]
  declaration: string
}

export interface Generated {
  replacements: Replacement[]
  outcomes: SiteOutcome[]
  /** The local name of each helper that is used. */
  helpers: Map<Helper, string>
  /** The calls that no longer exist, because generated code does their work. */
  absorbed: Set<Argument>
}

function attempt(draft: Draft, sites: Site[], catalogue: Catalogue): Generated {
  const writer = new Writer(draft, catalogue)
  const replacements: Replacement[] = []
  const outcomes: SiteOutcome[] = []
  const reported: Argument[] = []
  function replace(node: Argument, kind: string, body: Lines): void {
    const name = draft.fresh(`${kind}_${replacements.length + 1}`)
    const parameters = [...draft.unit.parameters].sort((a, b) => a.node.start - b.node.start)
    const header = `function ${name}(${parameters.map((each) => each.name).join(', ')}) {`
    const declaration = indented([header, ...draft.unit.prelude, ...body, '}'])
    replacements.push({ node, name, operands: parameters.map((each) => each.node), declaration })
  }

  for (const constant of draft.lessons.stored) {
    draft.unit = new Unit()
    replace(constant.value, 'stored', writeStored(writer, constant))
  }
  for (const site of sites) {
    if (draft.absorbed.has(site.node)) continue
    draft.unit = new Unit()
    const isFlow = site.kind === 'value'
    const outcome = isFlow ? writeValue(writer, site) : writeRun(writer, site)
    const compiled = 'body' in outcome
    if (compiled) replace(site.node, isFlow ? 'flow' : 'pipe', outcome.body)
    const { left } = compiled ? draft.unit : outcome
    if (compiled || left.length) outcomes.push({ offset: site.node.start, isFlow, compiled, left })
    if (left.length) reported.push(site.node)
  }
  outcomes.push(...unreportedSteps(draft, catalogue, sites, reported))
  outcomes.sort((a, b) => a.offset - b.offset)
  return { replacements, outcomes, helpers: draft.helpers, absorbed: draft.absorbed }
}

/**
 * Writes a function for each site that can be compiled.
 *
 * A stored step can be compiled only if all its uses can, and that is known only after writing
 * them. So the first attempt assumes the best. Each attempt records what turned out to be
 * impossible, and the module is written again until an attempt learns nothing new.
 */
export function generate(module: Module, sites: Site[], catalogue: Catalogue): Generated {
  const lessons: Lessons = { stored: new Set(), givenUp: new Map() }
  for (const constant of module.constants) {
    const { value, isExported, references } = constant
    if (isExported || !references.length || value.type !== 'CallExpression') continue
    const leaves = leavesOf(new Draft(module, lessons), catalogue, [stepAt(module, value)])
    if (leaves.some(({ template }) => template)) lessons.stored.add(constant)
  }
  for (;;) {
    const [stored, givenUp] = [lessons.stored.size, lessons.givenUp.size]
    const draft = new Draft(module, lessons)
    const generated = attempt(draft, sites, catalogue)
    for (const constant of lessons.stored) {
      const isAbsorbed = (node: object): boolean => draft.absorbed.has(node as Argument)
      if (![constant.value, ...constant.references].every(isAbsorbed))
        lessons.stored.delete(constant)
    }
    if (lessons.stored.size === stored && lessons.givenUp.size === givenUp) return generated
  }
}
