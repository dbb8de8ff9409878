import type MagicString from 'magic-string'
import type { DecodedSourceMap, SourceMapSegment } from 'magic-string'
import type { Argument, ParseResult } from 'oxc-parser'
import type { Generated } from '../generate/generate.js'
import { PURE } from './pureCalls.js'
import { rewriteCall } from './rewriteCall.js'
import { positionAt } from './sourceMaps.js'

/** The subpath that compiled code imports. */
export const HELPERS = 'pipefold/internal'

interface Settings {
  id: string
  isTypeScript: boolean
  /** The calls to mark as pure. */
  pure: Argument[]
  /** Whether the source map leads from a generated function to its site, or nowhere. */
  mapsGenerated: boolean
}

function addImports(
  text: MagicString,
  { program }: ParseResult,
  helpers: Generated['helpers'],
  isTypeScript: boolean,
): void {
  // It comes first, so that the helpers are ready even if an import leads back to this module.
  const specifiers = [...helpers].map(([name, local]) =>
    name === local ? name : `${name} as ${local}`,
  )
  const firstImport = program.body.find(({ type }) => type === 'ImportDeclaration')!
  text.appendLeft(
    firstImport.start,
    `import { ${specifiers.sort().join(', ')} } from '${HELPERS}'; `,
  )
  // The functions have no types, and take theirs from the user's callbacks. A later checker would reject both.
  if (isTypeScript)
    text.prependLeft(
      program.hashbang?.end ?? 0,
      program.hashbang ? '\n// @ts-nocheck' : '// @ts-nocheck\n',
    )
}

/** Puts the generated functions into the module's text. */
export function rewrite(
  text: MagicString,
  parsed: ParseResult,
  { replacements, helpers }: Generated,
  { id, isTypeScript, pure, mapsGenerated }: Settings,
): { code: string; map: DecodedSourceMap } {
  for (const replacement of replacements) rewriteCall(text, parsed.comments, replacement)
  for (const { start } of pure) text.prependRight(start, PURE)
  if (replacements.length) addImports(text, parsed, helpers, isTypeScript)

  const map = text.generateDecodedMap({ source: id, includeContent: true, hires: 'boundary' })
  let code = text.toString()
  map.mappings.length = code.split('\n').length
  // Declarations are hoisted, and at the end they leave the user's lines where they were.
  for (const { node, declaration } of replacements) {
    const origin = positionAt(text.original, node.start)
    code += `\n\n${declaration}`
    map.mappings.push(
      [],
      ...declaration
        .split('\n')
        .map((): SourceMapSegment[] => (mapsGenerated ? [[0, 0, ...origin]] : [])),
    )
  }
  return {
    code: `${code}\n`,
    map: { ...map, mappings: Array.from(map.mappings, (line) => line ?? []) },
  }
}
