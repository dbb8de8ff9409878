import { Buffer } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL, URL } from 'node:url'
import type { RawMap } from '../rewrite/sourceMaps.js'
import type { Session } from './session.js'

interface Loading {
  path: string
  suffix: string
  with?: { type?: string }
}

/** The little that is used of an esbuild build. */
interface Build {
  initialOptions: { loader?: Record<string, string>; absWorkingDir?: string }
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (file: Loading) => object | undefined,
  ): void
  onEnd(listener: () => void): void
}

/** The file's own source map, with its sources as absolute paths. A missing or broken one is none. */
function ownMapOf(code: string, path: string): RawMap | undefined {
  const link = [...code.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm)].pop()?.[1]
  if (!link) return undefined
  try {
    const [, encoding, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(link) ?? []
    const file = data ? path : fileURLToPath(new URL(link, pathToFileURL(path)))
    const text = !data
      ? readFileSync(file, 'utf8')
      : encoding
        ? Buffer.from(data, 'base64').toString()
        : decodeURIComponent(data)
    const { sourceRoot = '', sources, ...map } = JSON.parse(text) as RawMap
    return {
      ...map,
      sources: sources.map((each) =>
        /^\w{2,}:/.test(each) ? each : resolve(dirname(file), sourceRoot, each),
      ),
    }
  } catch {
    return undefined
  }
}

/** The user's choice of loader, such as JSX in `.js` files, or else esbuild's. The longest ending counts. */
function loaderOf(path: string, chosen: Record<string, string>): string | undefined {
  const endings = Object.keys(chosen).filter((ending) => path.endsWith(ending))
  return (
    chosen[endings.sort((a, b) => b.length - a.length)[0]] ?? /\.[cm]?([jt]sx?)$/.exec(path)?.[1]
  )
}

export const esbuildPlugin = (session: Session): { name: string; setup(build: unknown): void } => ({
  name: 'pipefold',
  setup(given) {
    const build = given as Build
    const { loader: chosen = {}, absWorkingDir = '.' } = build.initialOptions
    session.setRoot(absWorkingDir)
    // The first plugin to answer has the file to itself, so this answers only for one that it changes.
    build.onLoad({ filter: /./, namespace: 'file' }, ({ path, suffix, with: attributes }) => {
      const loader = loaderOf(path, chosen)
      if (attributes?.type || !/^[jt]sx?$/.test(loader ?? '') || !session.wants(path + suffix))
        return undefined
      const code = readFileSync(path, 'utf8')
      const output = session.compile(code, path + suffix, {
        map: () => ownMapOf(code, path),
        isJoined: false,
      })
      const inline = output && Buffer.from(JSON.stringify(output.map)).toString('base64')
      return (
        output && {
          contents: `${output.code}//# sourceMappingURL=data:application/json;base64,${inline}\n`,
          loader,
        }
      )
    })
    build.onEnd(() => session.report?.printTotals())
  },
})
