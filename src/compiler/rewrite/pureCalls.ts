// esbuild does not carry a function's `@__NO_SIDE_EFFECTS__` across files, so each call is marked.
import type { Argument, CallExpression, Comment } from 'oxc-parser'
import { READS, RUNS } from '../analyse/exports.js'
import { libraryOf } from '../analyse/imports.js'
import type { Module } from '../analyse/module.js'
import { unwrap } from '../analyse/syntax.js'
import type { Generated } from '../generate/generate.js'

export const PURE = '/* @__PURE__ */ '

/** A comment that tells a bundler that what follows has no side effects. */
export const isAnnotation = ({ value }: Comment): boolean =>
  /[@#]__(PURE|NO_SIDE_EFFECTS)__/.test(value)

/** Whether only white space lies between a comment and an offset. */
export const leadsTo = (code: string, comment: Comment, offset: number): boolean =>
  comment.end <= offset && !code.slice(comment.end, offset).trim()

/**
 * The calls that make a step or a flow when the module loads, and that a bundler may drop if the
 * result is unused. It still keeps any side effects of their arguments.
 */
export function pureCalls(
  module: Module,
  code: string,
  comments: Comment[],
  { replacements, absorbed }: Generated,
): Argument[] {
  const annotations = comments.filter(isAnnotation)
  const hasMark = ({ start }: Argument): boolean =>
    annotations.some((comment) => leadsTo(code, comment, start))
  const calls = module.uses.filter(({ node }) => node.type === 'CallExpression')
  const replaced = new Set(replacements.map(({ node }) => node))

  function isPure(call: CallExpression): boolean {
    const callee = unwrap(call.callee)
    // foldMap is curried twice.
    const imported = module.importAt(callee.type === 'CallExpression' ? callee.callee : callee)
    if (callee.type === 'CallExpression' && imported?.name !== 'foldMap') return false
    if (libraryOf(imported, 'flow')) return true
    if (
      !imported ||
      !/^pipefold(\/fp-ts|\/async)?$/.test(imported.from) ||
      RUNS.includes(imported.name)
    )
      return false
    if (!READS.has(imported.name)) return true
    const read = call.arguments[READS.get(imported.name)!]
    return !!read && /^(Array|Object)Expression$/.test(unwrap(read).type)
  }

  /** A generated function also does the work of the calls that it absorbed. */
  const absorbsEffects = (outer: Argument): boolean =>
    calls.some(
      ({ node }) =>
        outer.start <= node.start &&
        node.end <= outer.end &&
        absorbed.has(node) &&
        !hasMark(node) &&
        !isPure(node as CallExpression),
    )

  // What is made for a pipe is used at once, so a mark would gain nothing.
  const pipes = calls.filter(({ node }) =>
    libraryOf(module.importAt((node as CallExpression).callee), 'pipe'),
  )
  const isInPipe = ({ start, end }: Argument): boolean =>
    pipes.some(({ node }) => node.start <= start && end <= node.end)

  return calls
    .filter(({ isLoadTimeValue }) => isLoadTimeValue)
    .map(({ node }) => node)
    .filter((node) => isPure(node as CallExpression) && !hasMark(node) && !isInPipe(node))
    .filter((node) => (replaced.has(node) ? !absorbsEffects(node) : !absorbed.has(node)))
}
