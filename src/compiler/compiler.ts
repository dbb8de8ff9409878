import { checkString } from '../core/checks/values.js'
import type { CompilerOptions, Transformed } from './options.js'
import { esbuildPlugin } from './plugin/esbuild.js'
import { rollupPlugin } from './plugin/rollup.js'
import { Session } from './plugin/session.js'
import { vitePlugins } from './plugin/vite.js'
import { webpackPlugin } from './plugin/webpack.js'

/**
 * The build plugin that turns pipes and flows into loops: see [The compiler](compiler.md). For a tool
 * without a plugin, `transform` compiles one module at once, and gives `undefined` if nothing changed.
 * The peers are loaded when one of these is called.
 *
 * @keywords build plugin, vite plugin, faster, speed up, optimize, webpack plugin
 * @example
 * compiler.rollup({ report: true }).name // => 'pipefold'
 * compiler.transform('export const n = 1', 'n.js') // => undefined
 */
export const compiler: {
  // The types are the least that each bundler takes, so that none of them has to be installed.
  vite(options?: CompilerOptions): { name: string }[]
  rollup(options?: CompilerOptions): { name: string }
  rolldown(options?: CompilerOptions): { name: string }
  webpack(options?: CompilerOptions): { apply(compiler: unknown): void }
  rspack(options?: CompilerOptions): { apply(compiler: unknown): void }
  esbuild(options?: CompilerOptions): { name: string; setup(build: unknown): void }
  transform(code: string, id: string, options?: CompilerOptions): Transformed | undefined
} = {
  vite: (options) => vitePlugins(new Session(options)),
  rollup: (options) => rollupPlugin(new Session(options)),
  rolldown: (options) => rollupPlugin(new Session(options)),
  webpack: webpackPlugin,
  rspack: webpackPlugin,
  esbuild: (options) => esbuildPlugin(new Session(options)),
  transform(code, id, options) {
    checkString('compiler', 'code', code)
    checkString('compiler', 'id', id)
    return new Session(options).compile(code, id)
  },
}
