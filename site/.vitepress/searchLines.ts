// A search hit shows one line of the first block under its heading. Code or a table has nothing to show
// in that line, so such a section gets a hidden paragraph, which only the search displays.
import type { MarkdownRenderer } from 'vitepress'

type Token = ReturnType<MarkdownRenderer['parse']>[number]

export const SEARCH_LINE = /<p hidden v-pre>.*?<\/p>/g

const LONGEST = 160

const textOf = ({ children }: Token): string =>
  (children ?? [])
    .map(({ type, content }) =>
      type === 'softbreak' ? ' ' : type === 'html_inline' ? '' : content,
    )
    .join('')
    .trim()

/** An example from its pipe on, or else without its imports. */
const gistOf = (code: string): string =>
  code
    .slice(Math.max(code.search(/\b(pipe|flow)\(/), 0))
    .replace(/^import [^]*?'.*'$/gm, '')
    .replace(/\s+/g, ' ')
    .replaceAll('( ', '(')

/** The first sentence, example or cells after a heading. An empty section has those of the next. */
function lineFor(after: Token[]): string {
  const end = after.findIndex(({ type }, at) => at && type === 'heading_open')
  const section = end < 0 ? after : after.slice(0, end)
  const inside = (type: string) => section.filter((_, at) => section[at - 1]?.type === type)
  const [paragraph] = inside('paragraph_open')
  const fence = section.find(({ type }) => type === 'fence')
  const headings = inside('heading_open')
  if (headings.length) return textOf(headings[0])
  // A paragraph that ends with a colon only leads to the next block.
  if (paragraph && !textOf(paragraph).endsWith(':')) return textOf(paragraph)
  return fence ? gistOf(fence.content) : inside('td_open').map(textOf).join(' · ')
}

export function addSearchLines(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.heading_close = (tokens, at, options, env, renderer) => {
    const html = renderer.renderToken(tokens, at, options)
    // A function's page is one hit, which shows its description.
    if (env.frontmatter?.summary || tokens[at + 1]?.type === 'paragraph_open') return html
    const line = lineFor(tokens.slice(at + 1))
      .trim()
      .slice(0, LONGEST)
    return `${html}<p hidden v-pre>${markdown.utils.escapeHtml(line)}</p>\n`
  }
}
