import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** Where the pages are written for VitePress, from the site's folder. */
export const PAGES = '.cache/pages'

/** Reads a file of the project. */
export const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8')

export const pagePath = (path: string): string => join(ROOT, 'site', PAGES, path)

export function writePage(path: string, text: string): void {
  mkdirSync(dirname(pagePath(path)), { recursive: true })
  writeFileSync(pagePath(path), text)
}

export const fenced = (language: string, code: string): string =>
  `\`\`\`${language}\n${code.trim()}\n\`\`\``

export const frontmatterOf = (values: object): string =>
  [
    '---',
    ...Object.entries(values).map(([key, value]) => `${key}: ${JSON.stringify(value)}`),
    '---',
  ].join('\n')
