/// <reference types="node" />
import { createRequire } from 'node:module'
import type MagicString from 'magic-string'
import type { SourceMap } from 'magic-string'
import type * as Oxc from 'oxc-parser'
import type { createUnplugin } from 'unplugin'

/** The optional peer dependencies. */
export interface Peers {
  createUnplugin: typeof createUnplugin
  oxc: typeof Oxc
  MagicString: typeof MagicString
  SourceMap: typeof SourceMap
}

const PACKAGES = ['unplugin', 'oxc-parser', 'magic-string']

/** They are required, not imported, so that a missing one can be explained. */
export function loadPeers(): Peers {
  const require = createRequire(import.meta.url)
  const missing = PACKAGES.filter((name) => {
    try {
      return !require.resolve(name)
    } catch {
      return true
    }
  })
  if (missing.length) {
    throw Error(
      `compiler: cannot find ${missing.join(', ')}. Run: npm install --save-dev ${missing.join(' ')}`,
    )
  }
  const [unplugin, oxc, magic] = PACKAGES.map((name) => require(name))
  return {
    createUnplugin: unplugin.createUnplugin,
    oxc,
    MagicString: magic.default ?? magic,
    SourceMap: magic.SourceMap,
  }
}
