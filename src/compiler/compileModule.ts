import process from 'node:process'
import { moduleOf } from './analyse/module.js'
import { requiresPipefold, sitesOf } from './analyse/sites.js'
import { CATALOGUE } from './catalogue.js'
import type { SiteOutcome } from './generate/draft.js'
import { generate } from './generate/generate.js'
import type { Peers } from './peers.js'
import { pureCalls } from './rewrite/pureCalls.js'
import { rewrite } from './rewrite/rewrite.js'
import { chained, type RawMap } from './rewrite/sourceMaps.js'

export interface CompiledModule {
  outcomes: SiteOutcome[]
  /** Absent if nothing changed. */
  rewritten?: { code: string; map: RawMap }
}

function languageOf(id: string): 'ts' | 'tsx' | 'jsx' {
  // The script of a component has its language in the query, and Astro leaves the types in.
  const extension = /\.[cm]?(tsx?)(\?|$)/.exec(id)?.[1] ?? (/\.astro$/.test(id) ? 'ts' : undefined)
  return (extension as 'ts' | 'tsx' | undefined) ?? 'jsx'
}

const leftWhole = (reason: string): SiteOutcome[] => [
  { offset: 0, isFlow: false, compiled: false, left: [{ step: 'the file', reason }] },
]

/**
 * Compiles a module. One that does not parse is left for the bundler to report. `earlierMap` is
 * an earlier tool's source map, for a caller that does not join maps itself.
 */
export function compileModule(
  { oxc, MagicString, SourceMap }: Peers,
  code: string,
  id: string,
  earlierMap?: RawMap,
): CompiledModule {
  const lang = languageOf(id)
  const parsed = oxc.parseSync(id, code, { lang, sourceType: 'module' })
  if (parsed.errors.length) {
    const importsUs = /(from|require\()\s*['"]pipefold(\/fp-ts)?['"]/.test(code)
    return {
      outcomes: importsUs ? leftWhole(`it could not be parsed: ${parsed.errors[0].message}`) : [],
    }
  }
  const module = moduleOf(parsed.program, oxc.visitorKeys)
  const generated = generate(module, sitesOf(module), CATALOGUE)
  const outcomes = [
    ...(requiresPipefold(module)
      ? leftWhole('it is CommonJS by the time that the plugin sees it')
      : []),
    ...generated.outcomes,
  ]
  const pure = pureCalls(module, code, parsed.comments, generated)
  if (!generated.replacements.length && !pure.length) return { outcomes }

  const output = rewrite(new MagicString(code), parsed, generated, {
    id,
    isTypeScript: lang !== 'jsx',
    pure,
    // Vitest's coverage counts all code that maps to a user's file.
    mapsGenerated: !process.env.VITEST,
  })
  const map = new SourceMap(earlierMap ? chained(output.map, earlierMap) : output.map) as RawMap
  if (earlierMap?.sourceRoot) map.sourceRoot = earlierMap.sourceRoot
  return { outcomes, rewritten: { code: output.code, map } }
}
