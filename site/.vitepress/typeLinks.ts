// Makes each type's name in a signature a link to its definition.
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress'
import { LINKED_TYPES, TYPES } from '../generate/reference.js'

/** The addresses, from a page of the reference. */
const SHARED = new Map([
  ...TYPES.map(({ name }) => [name, `./types.html#${name.toLowerCase()}`] as const),
  ['Name', '../concepts.html#property-names'],
])

/** The text of a highlighted token, unless it is a comment or a string. */
const CODE = /(?<=>)(?!\s*(?:\/?\*|\/\/|'))[^<]+(?=<\/span>)/g

/** A signature has no keyword, so the highlighter must read it as a member of a type. */
export const signatureColours: MarkdownOptions['codeTransformers'] = [
  {
    preprocess(code, options) {
      if (options.meta?.__raw?.includes('linked') && /^\w+[<(]/.test(code))
        options.grammarContextCode = 'interface $ {'
    },
  },
]

export function addTypeLinks(markdown: MarkdownRenderer): void {
  const renderFence = markdown.renderer.rules.fence!
  markdown.renderer.rules.fence = (tokens, at, options, env, renderer) => {
    const { info, content } = tokens[at]
    const html = renderFence(tokens, at, options, env, renderer)
    if (info !== LINKED_TYPES) return html
    const ownTypes: string[] = env.frontmatter?.ownTypes ?? []
    const definedHere = new Set(content.match(/(?<=^(?:type|interface) )\w+/gm))
    let isAfterKeyword = false
    return html.replace(CODE, (code) =>
      code.replace(/\w+/g, (word) => {
        const isDefinition = isAfterKeyword && definedHere.has(word)
        isAfterKeyword = word === 'type' || word === 'interface'
        if (ownTypes.includes(word))
          return `<a ${isDefinition ? 'id="' : 'href="#'}type-${word}">${word}</a>`
        return SHARED.has(word) && !isDefinition
          ? `<a href="${SHARED.get(word)}">${word}</a>`
          : word
      }),
    )
  }
}
