import type { SourceMapPayload } from 'node:module'
import { extname } from 'node:path'
import type { UnpluginBuildContext, UnpluginInstance, UnpluginOptions } from 'unplugin'
import { tagOf } from '../../core/checks/kinds.js'
import { fail } from '../../core/checks/fail.js'
import { checkFunction } from '../../core/checks/functions.js'
import { checkRecord } from '../../core/checks/values.js'
import { compileModule } from '../compileModule.js'
import { HELPERS } from '../rewrite/rewrite.js'
import type { CompilerOptions, FilePattern } from '../options.js'
import { loadPeers } from '../peers.js'
import { positionOf, printReport } from './report.js'

const SCRIPTS = /\.[cm]?[jt]sx?(\?|$)/
const COMPONENTS = /\.(vue|svelte)(\?|$)/

function patternsOf(label: string, given: FilePattern): (string | RegExp)[] {
  const patterns: unknown[] = [given].flat()
  for (const pattern of patterns) {
    if (typeof pattern !== 'string' && tagOf(pattern) !== 'RegExp') {
      fail('compiler', label, `${label} must be globs or regular expressions`, pattern)
    }
  }
  return patterns as (string | RegExp)[]
}

/** The map from what earlier plugins made back to the user's file, where the bundler offers it. */
function incomingMap(context: UnpluginBuildContext): SourceMapPayload | undefined {
  const native = context.getNativeBuildContext?.()
  return native?.framework === 'webpack'
    ? native.inputSourceMap
    : (context as { getCombinedSourcemap?(): SourceMapPayload }).getCombinedSourcemap?.()
}

/** Checks the options, and gives the plugin for each bundler. */
export function pluginsFor(options: CompilerOptions = {}): UnpluginInstance<undefined> {
  checkRecord('compiler', 'options', options)
  const {
    include = [SCRIPTS, COMPONENTS],
    exclude = /[\\/]node_modules[\\/]/,
    report = false,
  } = options
  if (typeof report !== 'boolean')
    checkFunction('compiler', 'report, if not true or false,', report)
  const files = { include: patternsOf('include', include), exclude: patternsOf('exclude', exclude) }
  const tell = report === true ? printReport : report
  const peers = loadPeers()

  const transformOf = (
    applies: (id: string) => boolean,
  ): NonNullable<UnpluginOptions['transform']> => ({
    filter: { id: files, code: 'pipefold' },
    handler(code, id) {
      const output = applies(id) ? compileModule(peers, code, id) : undefined
      if (output && tell) {
        const map = incomingMap(this)
        for (const { offset, compiled, left } of output.outcomes) {
          tell({ file: id.split('?')[0], ...positionOf(code, offset, map), compiled, left })
        }
      }
      return output?.rewritten
    },
  })

  return peers.createUnplugin<undefined>((_, { framework }) => {
    if (framework === 'vite') {
      // A script is compiled as it was written, and a component once its own plugin has made a script of it.
      const isComponent = (id: string): boolean => COMPONENTS.test(id) || !SCRIPTS.test(id)
      // Found only after compiling, this import would make the dev server reload the page.
      const vite = { config: () => ({ optimizeDeps: { include: [HELPERS] } }) }
      return [
        {
          name: 'pipefold',
          enforce: 'pre',
          transform: transformOf((id) => !isComponent(id)),
          vite,
        },
        { name: 'pipefold:components', enforce: 'post', transform: transformOf(isComponent) },
      ]
    }
    // In webpack it comes after the loaders, since those may check types, which the loops lack.
    return {
      name: 'pipefold',
      enforce: 'post',
      transform: transformOf(() => true),
      esbuild: esbuildHooks(),
    }
  })
}

/** Keeps the user's choice of loader, such as JSX in `.js` files. */
function esbuildHooks(): NonNullable<UnpluginOptions['esbuild']> {
  let loaders: Record<string, string> = {}
  return {
    config: (build) => void (loaders = build.loader ?? {}),
    loader: (_, id) => (loaders[extname(id)] ?? id.match(/[jt]sx?$/)?.[0] ?? 'js') as 'js',
  }
}
