import type MagicString from 'magic-string'
import type { Argument, CallExpression } from 'oxc-parser'

/**
 * Turns a call of `pipe` into one of `name`. Only the text between the operands changes, so the
 * user's code keeps its place, its order and its `this`.
 */
export function rewriteCall(
  text: MagicString,
  call: CallExpression,
  name: string,
  operands: Argument[],
): void {
  const { original } = text
  const gaps = operands.map(({ start }, at) =>
    original.slice(at ? operands[at - 1].end : call.start, start),
  )
  // The operands were nested to different depths, and now stand side by side.
  const lineBreak = /\r?\n[ \t]*/.exec(gaps.join(','))?.[0]
  operands.forEach(({ start }, at) => {
    const space = gaps[at].includes('\n') ? lineBreak : at ? ' ' : ''
    text.update(start - gaps[at].length, start, `${at ? ',' : `${name}(`}${space}`)
  })
  const { end } = operands[operands.length - 1]
  const lastBreak = /\r?\n[ \t]*(?=\)$)/.exec(original.slice(end, call.end))?.[0]
  text.update(end, call.end, lastBreak ? `,${lastBreak})` : ')')
}
