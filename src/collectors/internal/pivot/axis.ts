// Splits the elements of `pivotTable` into the headings of one axis, a level at a time.
import { EXPLAINS } from '../../../core/checks/wording.js'
import { stepUnlessDone } from '../../../core/fold/downstream.js'
import type { Downstream } from '../../../core/fold/fold.js'
import { lookUpListed } from '../../../core/keys/listed.js'
import { withScope } from '../../../core/sequence/scope.js'
import { warnOfShareless } from '../../../core/warnings/ignoredOptions.js'
import { warnOfRowMeasure } from '../../../core/warnings/rowMeasures.js'
import { sortRanked } from '../../../order/internal/sort.js'
import { checkCells, type CodedLevel } from './keys.js'
import type { Level } from './levels.js'
import { reachingShare } from './shares.js'

/** Ends a list of positions. */
export const END = -1

/** A row or a column. The positions of its elements are a linked list, in source order. */
export interface Heading {
  key: unknown
  first: number
  last: number
  /** The position after each position. All the headings of a level share it. */
  next: Int32Array
  /** Set on every heading but a leaf. */
  children: Heading[] | undefined
  /** Set on "Other": the keys that it took. */
  others: unknown[] | undefined
  /** Whether some of its elements are under none of its children, because of `showOther`. */
  hidesOther: boolean
}

export interface Axis {
  /** The heading of all the elements. */
  root: Heading
  /** The number of headings, the root included. */
  size: number
}

const emptyHeading = (key: unknown, next: Int32Array): Heading => ({
  key,
  first: END,
  last: END,
  next,
  children: undefined,
  others: undefined,
  hidesOther: false,
})

function append(heading: Heading, position: number): void {
  if (heading.first === END) heading.first = position
  else heading.next[heading.last] = position
  heading.next[position] = END
  heading.last = position
}

function resultOver(
  fold: Downstream<unknown, unknown>,
  elements: unknown[],
  { first, next }: Heading,
): unknown {
  const step = stepUnlessDone(fold)
  return withScope((scope) => {
    const state = fold.init(scope)
    for (let position = first; position !== END; position = next[position])
      step(elements[position], state)
    return fold.finish(state)
  })
}

/** The children that `top` and `minShare` keep, in the order of the measure, if there is one. */
function ranked(
  seen: Heading[],
  parent: Heading,
  { measure, top, minShare }: Level,
  elements: unknown[],
): Heading[] {
  if (!measure) return seen
  let measured = seen.map((heading) => ({
    heading,
    result: resultOver(measure.fold, elements, heading),
  }))
  if (EXPLAINS) warnOfRowMeasure(measure.collector, measured, elements[parent.first])
  if (minShare !== undefined && seen.length) {
    const whole = resultOver(measure.fold, elements, parent)
    if (EXPLAINS) warnOfShareless(whole)
    measured = reachingShare(measured, whole, minShare)
  }
  return sortRanked(measured, [{ ...measure.order, key: ({ result }) => result }])
    .slice(0, top)
    .map(({ heading }) => heading)
}

/** The headings to show, in order, given one for each key as first seen. */
function arranged(
  seen: Heading[],
  parent: Heading,
  level: Level,
  elements: unknown[],
  next: Int32Array,
): Heading[] {
  const { fixed, order } = level
  if (fixed) {
    const listed = Array.from(fixed.keys(), (key) => emptyHeading(key, next))
    for (const heading of seen) {
      const place = lookUpListed(fixed, heading.key, 'pivotTable')
      if (place !== undefined) listed[place] = Object.assign(heading, { key: listed[place].key })
    }
    return listed
  }
  const kept = ranked(seen, parent, level, elements)
  return order ? sortRanked(kept, [order]) : kept
}

/** The function that gives a heading its children of this level. */
function splitter(
  { level, codes, codeAt }: CodedLevel,
  elements: unknown[],
): (parent: Heading) => Heading[] {
  const keys = [...codes.keys()]
  const next = new Int32Array(elements.length)
  /** The children of the parent that is being split. */
  const childWithCode = new Array<Heading | undefined>(keys.length)
  return (parent) => {
    const seen: Heading[] = []
    for (let position = parent.first; position !== END; position = parent.next[position]) {
      const code = codeAt[position]
      if (!childWithCode[code]) seen.push((childWithCode[code] = emptyHeading(keys[code], next)))
      append(childWithCode[code]!, position)
    }
    const children = arranged(seen, parent, level, elements, next)
    // Clear the kept children from `childWithCode`. Those that remain in it go to "Other".
    for (const { first } of children) if (first !== END) childWithCode[codeAt[first]] = undefined
    const rest = seen.filter(({ first }) => childWithCode[codeAt[first]])
    if (!rest.length) return children
    const other = { ...emptyHeading(level.other, next), others: rest.map(({ key }) => key) }
    for (let position = parent.first; position !== END; position = parent.next[position])
      if (childWithCode[codeAt[position]]) append(other, position)
    for (const { first } of rest) childWithCode[codeAt[first]] = undefined
    if (level.showOther) return [...children, other]
    parent.hidesOther = true
    return children
  }
}

/** `across` is the least size of the other axis, for the limit on cells. */
export function axisOf(levels: CodedLevel[], elements: unknown[], across: number): Axis {
  const root = emptyHeading(undefined, new Int32Array(elements.length))
  for (let position = 0; position < elements.length; position++) append(root, position)
  let parents = [root]
  let size = 1
  for (const coded of levels) {
    checkCells((size + parents.length * (coded.level.fixed?.size ?? 0)) * across)
    const split = splitter(coded, elements)
    const children: Heading[] = []
    for (const parent of parents) {
      for (const child of (parent.children = split(parent))) children.push(child)
      checkCells((size + children.length) * across)
    }
    size += children.length
    parents = children
  }
  return { root, size }
}
