import type MagicString from 'magic-string'
import type { Comment } from 'oxc-parser'
import type { Replacement } from '../generate/generate.js'
import { isAnnotation, leadsTo } from './pureCalls.js'

/**
 * The comments and line breaks between two offsets, or `undefined` if there is no comment. An
 * annotation is kept only if it is the next operand's own, since else it would say something false.
 */
function commentsIn(
  code: string,
  comments: Comment[],
  start: number,
  end: number,
): string | undefined {
  const kept = comments.filter(
    (each) =>
      start <= each.start && each.end <= end && (!isAnnotation(each) || leadsTo(code, each, end)),
  )
  if (!kept.length) return undefined
  const breaksIn = (from: number, to: number): string =>
    code
      .slice(from, to)
      .match(/[\r\n\u2028\u2029]+[ \t]*/g)
      ?.join('') ?? ' '
  const parts = kept.map(
    (each, at) =>
      breaksIn(at ? kept[at - 1].end : start, each.start) + code.slice(each.start, each.end),
  )
  return parts.join('') + breaksIn(kept[kept.length - 1].end, end)
}

/**
 * Turns a site into a call of its function. Only the text between the operands changes, so the
 * user's code keeps its place, its order, its `this` and its comments.
 */
export function rewriteCall(
  text: MagicString,
  comments: Comment[],
  { node, name, operands }: Replacement,
): void {
  const { original } = text
  const gaps = [...operands, undefined].map((next, at) => [
    at ? operands[at - 1].end : node.start,
    next?.start ?? node.end,
  ])
  // The operands were nested to different depths, and now stand side by side.
  const lineBreak = /\r?\n[ \t]*/.exec(
    gaps.map(([start, end]) => original.slice(start, end)).join(','),
  )?.[0]
  gaps.forEach(([start, end], at) => {
    const [gap, kept] = [original.slice(start, end), commentsIn(original, comments, start, end)]
    const opening = at ? '' : `${name}(`
    const replacement =
      at < operands.length
        ? `${opening || ','}${kept ?? (gap.includes('\n') ? lineBreak : at ? ' ' : '')}`
        : `${opening}${kept ?? /\r?\n[ \t]*(?=\)$)/.exec(gap)?.[0] ?? ''})`
    if (gap) text.update(start, end, replacement)
    // There is no gap when the site is just the name of a stored step. The new text must then go
    // inside whatever an outer site has added here.
    else if (at) text.prependLeft(start, replacement)
    else text.appendRight(start, replacement)
  })
}
