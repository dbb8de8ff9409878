// The description and type of a name, for a hover, an entry of the completions, or Ctrl+I.
import type { Explanation } from './language/service.js'

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

/** Code in backticks, bold text, a Markdown link, or a JSDoc link. */
const MARKUP = /(`[^`]+`|\*\*.+?\*\*|\[[^\]`]+\]\([^)\s]+\)|\{@link\w* [^}]+\})/

/** A link becomes its text, since its address is relative to another place. */
function marked(piece: string): Node | string {
  if (piece.startsWith('`')) return element('code', piece.slice(1, -1))
  if (piece.startsWith('**')) return element('strong', ...inline(piece.slice(2, -2)))
  if (piece.startsWith('[')) return piece.slice(1, piece.indexOf(']'))
  return element('code', piece.slice(piece.indexOf(' '), -1).trim())
}

const inline = (text: string): (Node | string)[] =>
  text.split(MARKUP).map((piece, at) => (at % 2 ? marked(piece) : piece))

/** A doc comment's paragraphs, with one for each item of a list, and its blocks of code. */
const blocksOf = (text: string): HTMLElement[] =>
  text.split(/^```\w*\n([^]*?)\n```/m).flatMap((part, at) =>
    at % 2
      ? [element('pre', part)]
      : part
          .split(/\n\s*\n|\n(?=- )/)
          .filter((paragraph) => paragraph.trim())
          .map((paragraph) =>
            element('p', ...inline(paragraph.replace(/^- /, '• ').replace(/\s+/g, ' '))),
          ),
  )

export function explanationElement({ signature, text }: Explanation): HTMLElement {
  const box = element('div', ...blocksOf(text), element('code', signature))
  box.className = 'explanation'
  return box
}
