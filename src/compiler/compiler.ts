import type { CompilerOptions } from './options.js'
import { pluginsFor } from './plugin/plugins.js'

/**
 * The build plugin that turns a `pipe` into a loop: see [The compiler](compiler.md). Its peers are
 * loaded when one of these is called.
 *
 * @example
 * compiler.rollup({ report: true }).name // => 'pipefold'
 */
export const compiler: {
  // The types are the least that each bundler takes, so that none of them has to be installed.
  vite(options?: CompilerOptions): { name: string }[]
  rollup(options?: CompilerOptions): { name: string }
  webpack(options?: CompilerOptions): { apply(compiler: unknown): void }
  esbuild(options?: CompilerOptions): { name: string; setup(build: unknown): void }
} = {
  vite: (options) => [pluginsFor(options).vite()].flat(),
  rollup: (options) => pluginsFor(options).rollup() as { name: string },
  webpack: (options) => pluginsFor(options).webpack(),
  esbuild: (options) => pluginsFor(options).esbuild(),
}
