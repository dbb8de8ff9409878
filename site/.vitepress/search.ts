// The site's search. VitePress sends the functions under `miniSearch` to the browser as text, so they
// can use nothing else from this file.
import { basename } from 'node:path'
import type { DefaultTheme } from 'vitepress'
import { SEARCH_LINE } from './searchLines.js'

export const search: DefaultTheme.LocalSearchOptions = {
  detailedView: true,
  /** A function is one entry: its description, and then each of its everyday words and other names after a ¶. A guide has its words at the end of its first section. */
  _render(source, env, markdown) {
    const html = markdown.render(source, env).replace(SEARCH_LINE, '')
    const { search: isSearched = true, summary, phrases } = env.frontmatter ?? {}
    if (!isSearched) return ''
    const words =
      Array.isArray(phrases) && phrases.length ? markdown.render(`\`¶${phrases.join('¶')}\``) : ''
    if (!summary) return html.replace(/(?=<h2)|$/, words)
    return markdown.render(`# ${basename(env.relativePath, '.md')}\n\n${summary}`) + words
  },
  miniSearch: {
    options: {
      // VitePress passes this on to MiniSearch, although its type leaves it out.
      ...{ fields: ['title', 'titles', 'text', 'words', 'phrases'] },
      extractField(entry: Record<string, string>, field: string) {
        const [text, ...phrases] = entry.text.split('¶')
        return field === 'text'
          ? text
          : field === 'words' || field === 'phrases'
            ? phrases.join('¶')
            : entry[field]
      },
      // A phrase is one term that starts with "=". A query has such a term for its whole text, and for
      // each two neighbouring words. So "remove duplicates" finds the function with that phrase before
      // those that have only one of its words.
      tokenize(text: string, field?: string) {
        function wordsOf(phrase: string): string[] {
          const all = phrase.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
          const telling = all.filter(
            (word) =>
              !/^(a|an|the|of|to|in|into|from|and|how|do|i|my|get|calculate|compute)$/.test(word),
          )
          return (telling.length ? telling : all).map((word) => word.replace(/(?<=..[^s])s$/, ''))
        }
        if (field === 'phrases')
          return text.split('¶').map((phrase) => `=${wordsOf(phrase).join('')}`)
        const words = wordsOf(text)
        if (field || !words.length) return words
        const pairs = words.slice(1).map((word, at) => `=${words[at]}${word}`)
        return [...new Set([...words, ...pairs, `=${words.join('')}`])]
      },
    },
    searchOptions: {
      boost: { title: 4, titles: 1, text: 1, words: 4, phrases: 10 },
      prefix: (term: string, _at: number, terms: string[]) => term.length > 1 || terms.length < 3,
      fuzzy: (term: string) => (term.length > 4 ? 0.2 : false),
      boostDocument(id: string, term: string) {
        const name = /reference\/(\w+)\.html/.exec(id)?.[1]
        if (!name || name === 'types') return term.startsWith('=') ? 6 : 1
        return name.toLowerCase().replace(/s$/, '') === term.replace('=', '') ? 9 : 6
      },
    },
  },
}
