import type { Lines, Written } from './template.js'

export const quote = (text: string): string =>
  /^[\w .]*$/.test(text) ? `'${text}'` : JSON.stringify(text)

export const block = (header: string, body: Lines): Lines => [`${header} {`, ...body, '}']

/** `if (test) …`, on one line where that reads better. */
export const when = (test: string, body: Lines): Lines =>
  body.length === 1 && !/^(const|let|if|for) /.test(body[0])
    ? [`if (${test}) ${body[0]}`]
    : block(`if (${test})`, body)

export const either = (test: string, body: Lines, otherwise: Lines): Lines => [
  `if (${test}) {`,
  ...body,
  '} else {',
  ...otherwise,
  '}',
]

/** A name or call, perhaps with a `!` before it. Arguments may hold one more level of parentheses. */
const SIMPLE = /^!?[\w$.]+(\(([^()]|\([^()]*\))*\))?$/

export const not = (test: string): string =>
  !SIMPLE.test(test) ? `!(${test})` : test.startsWith('!') ? test.slice(1) : `!${test}`

/** Joins tests with `&&` or `||`. */
export const joined = (operator: string, tests: string[]): string =>
  tests
    .map((test) => (tests.length > 1 && / (&&|\|\||\?) /.test(test) ? `(${test})` : test))
    .join(` ${operator} `)

const isName = (text: string): boolean => /^[a-z_$][\w$]*$/i.test(text)

export const member = (object: string, name: string): string =>
  isName(name) ? `${object}.${name}` : `${object}[${quote(name)}]`

export function objectOf(members: [string, string][]): string {
  const parts = members.map(([name, value]) =>
    name === value && isName(name) ? name : `${isName(name) ? name : quote(name)}: ${value}`,
  )
  return parts.length ? `{ ${parts.join(', ')} }` : '{}'
}

export const arrow = (parameter: string, result: string): string =>
  `(${parameter}) => ${result.startsWith('{') ? `(${result})` : result}`

/** An arrow function, with the code that stands before and after it. */
export const withArrow = (
  before: string,
  parameter: string,
  { lines, result }: Written,
  after = '',
): Lines =>
  lines.length
    ? [`${before}(${parameter}) => {`, ...lines, `return ${result}`, `}${after}`]
    : [before + arrow(parameter, result) + after]

/**
 * The same code with its result stored in a variable, so that the result is computed at this point
 * and only once.
 */
export function settled(written: Written, name: () => string): Written {
  if (isName(written.result)) return written
  const result = name()
  return { lines: [...written.lines, `const ${result} = ${written.result}`], result }
}

export function indented(lines: Lines): string {
  let depth = 0
  const indent = (line: string): string => {
    if (line.startsWith('}')) depth--
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line
  }
  return lines.map(indent).join('\n')
}
