// Lays out the examples for the site's narrow column, so that no line has to wrap.
import { format } from 'prettier'

const WIDTH = 72

const formatted = (code: string, printWidth: number): Promise<string> =>
  format(code, { parser: 'babel-ts', semi: false, singleQuote: true, printWidth })

/** `// => value` at the end of a statement, with the indented comment lines that continue it. */
const RESULT = /^( *)(.*?) ?\/\/ => (.*(?:\n *\/\/ {2}.*)*)/gm

async function resultText([whole, indent, code, value]: RegExpExecArray): Promise<string> {
  if (whole.split('\n').every(({ length }) => length <= WIDTH)) return whole
  const start = 'const $ = '
  const text = await formatted(start + value.replace(/^ *\/\//gm, ''), WIDTH - indent.length - 4)
  const [first, ...rest] = text
    .slice(start.length - 1)
    .trim()
    .split('\n')
  return [...(code ? [code] : []), `// => ${first}`, ...rest.map((line) => `//  ${line}`)]
    .map((line) => indent + line)
    .join('\n')
}

/** A comment that is too long gets lines of its own. A result stays below its code, and a remark goes above it. */
function wrapped(line: string): string {
  const [, indent, code, comment] = /^( *)(.*?) ?(?<![:'"])\/\/ (?!=>| )(.*)/.exec(line) ?? []
  if (line.length <= WIDTH || !comment) return line
  const lines = comment
    .match(new RegExp(`\\S(.{0,${WIDTH - indent.length - 4}}(?= |$)|\\S*)`, 'g'))!
    .map((part) => `// ${part}`)
  const all = !code ? lines : comment.startsWith('throws') ? [code, ...lines] : [...lines, code]
  return all.map((each) => indent + each).join('\n')
}

async function replaced(
  text: string,
  pattern: RegExp,
  replacementOf: (match: RegExpExecArray) => Promise<string>,
): Promise<string> {
  const replacements = await Promise.all([...text.matchAll(pattern)].map(replacementOf))
  return text.replace(pattern, () => replacements.shift()!)
}

async function laidOut(code: string): Promise<string> {
  const text = await replaced(await formatted(code, WIDTH), RESULT, resultText)
  return text.split('\n').map(wrapped).join('\n')
}

/** Markdown whose TypeScript examples fit the column. */
export const withNarrowExamples = (markdown: string): Promise<string> =>
  replaced(
    markdown,
    /^(```tsx?\n)([^]*?)^```/gm,
    async ([, fence, code]) => `${fence}${await laidOut(code)}\`\`\``,
  )
