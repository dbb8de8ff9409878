import { isAbsolute, posix, resolve } from 'node:path'
import { fail } from '../../core/checks/fail.js'
import { tagOf } from '../../core/checks/kinds.js'
import type { CompilerOptions, FilePattern } from '../options.js'
import type { Peers } from '../peers.js'

export const SCRIPTS = /\.[cm]?[jt]sx?(\?|$)/
export const COMPONENTS = /\.(vue|svelte|astro)(\?|$)/

type Patterns = (string | RegExp)[]

function patternsOf(label: string, given: FilePattern): Patterns {
  const patterns: unknown[] = [given].flat()
  for (const pattern of patterns) {
    if (typeof pattern !== 'string' && tagOf(pattern) !== 'RegExp') {
      fail('compiler', label, `${label} must be globs or regular expressions`, pattern)
    }
  }
  return patterns as Patterns
}

export function filePatternsOf({
  include = [SCRIPTS, COMPONENTS],
  exclude = /[\\/]node_modules[\\/]/,
}: CompilerOptions): { include: Patterns; exclude: Patterns } {
  return { include: patternsOf('include', include), exclude: patternsOf('exclude', exclude) }
}

/** Whether an id, or its path without the query, matches a pattern. Globs start from `root`. */
export function matcherOf(
  { createUnplugin }: Peers,
  patterns: Patterns,
  root: string,
): (id: string) => boolean {
  if (!patterns.length) return () => false
  const base = resolve(root)
    .replace(/\\/g, '/')
    .replace(/[()[\]{}*?!+@|]/g, '[$&]')
  const include = patterns.map((each) =>
    typeof each !== 'string' || each.startsWith('**') || isAbsolute(each)
      ? each
      : posix.join(base, each),
  )
  // unplugin offers its globs only as the filter of a hook, so this is a hook that answers yes.
  const { transform } = createUnplugin<undefined, false>(() => ({
    name: 'files',
    transform: { filter: { id: { include } }, handler: () => 'yes' },
  })).rollup() as unknown as { transform: Hook | { handler: Hook } }
  const hook = typeof transform === 'function' ? transform : transform.handler
  return (id) => [id, id.split('?')[0]].some((each) => hook.call({ meta: {} }, '', each) === 'yes')
}

type Hook = (this: object, code: string, id: string) => unknown
