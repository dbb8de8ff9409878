import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { CompilerOptions } from '../options.js'
import type { RawMap } from '../rewrite/sourceMaps.js'
import { Session } from './session.js'

/** The little that is used of a webpack or Rspack compiler. */
interface Bundler {
  options: { module: { rules: unknown[] } }
  hooks: { done: { tap(name: string, listener: () => void): void } }
}

/** The little that is used of a loader's `this`. */
export interface LoaderContext {
  resource: string
  query: unknown
  getOptions(): CompilerOptions
  callback(error: null, content: unknown, map: unknown): void
  /** The syntax that the target has. */
  environment?: Record<string, unknown>
  _module?: { type?: string }
}

/**
 * A hash of pipefold's installed files and the options. It goes into the loader's `ident`, so that
 * webpack's cache does not reuse loops that another version wrote.
 */
function fingerprintOf(folder: string, options: CompilerOptions | undefined): string {
  const { include, exclude } = options ?? {}
  const hash = createHash('sha256').update(`${include} ${exclude}`)
  const files = readdirSync(folder, { recursive: true }) as string[]
  for (const file of files.sort())
    if (file.endsWith('.js')) hash.update(readFileSync(join(folder, file)))
  return hash.digest('hex').slice(0, 12)
}

export function webpackPlugin(options: CompilerOptions | undefined): {
  apply(compiler: unknown): void
} {
  const session = new Session(options)
  const loader = createRequire(import.meta.url).resolve('pipefold/loader')
  const ident = `pipefold-${fingerprintOf(dirname(dirname(loader)), options)}`
  return {
    apply(compiler) {
      const { options: config, hooks } = compiler as Bundler
      // It comes after the other loaders, since those may check types, which the loops lack.
      config.module.rules.push({
        enforce: 'post',
        resource: (path: string) => session.wants(path),
        use: [{ loader, ident, options: { compile: session.compile.bind(session) } }],
      })
      hooks.done.tap('pipefold', () => session.report?.printTotals())
    },
  }
}

export function runLoader(
  context: LoaderContext,
  content: { toString(): string },
  map: unknown,
): void {
  const code = content.toString()
  const isText = /^asset|^json/.test(context._module?.type ?? '')
  const isTooOld = ['arrowFunction', 'forOf'].some(
    (syntax) => context.environment?.[syntax] === false,
  )
  if (isText || isTooOld || !code.includes('pipefold')) return context.callback(null, content, map)
  // The plugin hands its own session on, which keeps the totals.
  const {
    compile = (...args: Parameters<Session['compile']>) =>
      new Session(context.getOptions()).compile(...args),
  } = Object(context.query) as Partial<Pick<Session, 'compile'>>
  const earlier = {
    map: () => (typeof map === 'string' ? JSON.parse(map) : map) as RawMap | undefined,
    isJoined: false,
  }
  const output = compile(code, context.resource, earlier)
  context.callback(null, output?.code ?? content, output ? { ...output.map } : map)
}
