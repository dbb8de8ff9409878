import type { Lines } from './template.js'

export const quote = (text: string): string =>
  /^[\w ]*$/.test(text) ? `'${text}'` : JSON.stringify(text)

export const block = (header: string, body: Lines): Lines => [`${header} {`, ...body, '}']

/** `if (test) …`, on one line where that reads better. */
export const when = (test: string, body: Lines): Lines =>
  body.length === 1 && !/^(const|let|if) /.test(body[0])
    ? [`if (${test}) ${body[0]}`]
    : block(`if (${test})`, body)

/** A name or call, perhaps with a `!` before it. Arguments may hold one more level of parentheses. */
const SIMPLE = /^!?[\w$.?]+(\(([^()]|\([^()]*\))*\))?$/

export const not = (test: string): string =>
  !SIMPLE.test(test) ? `!(${test})` : test.startsWith('!') ? test.slice(1) : `!${test}`

export function objectOf(members: [string, string][]): string {
  const parts = members.map(
    ([name, value]) => `${/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name)}: ${value}`,
  )
  return parts.length ? `{ ${parts.join(', ')} }` : '{}'
}

export const arrow = (parameter: string, result: string): string =>
  `(${parameter}) => ${result.startsWith('{') ? `(${result})` : result}`

export function indented(lines: Lines): string {
  let depth = 0
  const indent = (line: string): string => {
    if (line.startsWith('}')) depth--
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line
  }
  return lines.map(indent).join('\n')
}
