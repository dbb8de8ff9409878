import type { RawMap } from '../rewrite/sourceMaps.js'
import type { Session } from './session.js'

interface Context {
  getCombinedSourcemap?(): RawMap
}

export interface Plugin {
  name: string
  [hook: string]: unknown
}

/** The `transform` hook of Rollup, Rolldown and Vite. Newer ones apply its filter without calling it. */
export const transformHook = (
  session: Session,
  applies: (id: string) => boolean = () => true,
): object => ({
  filter: { code: 'pipefold' },
  handler(this: Context, code: string, id: string) {
    return applies(id)
      ? session.compile(code, id, { map: () => this.getCombinedSourcemap?.(), isJoined: true })
      : undefined
  },
})

export function rollupPlugin(session: Session): Plugin {
  const plugin: Plugin = {
    name: 'pipefold',
    /** rollup-plugin-typescript2 checks types as it transforms, so it must see the user's own code. */
    options(options: { plugins?: unknown }) {
      const plugins = [options.plugins].flat(Infinity) as (Plugin | undefined)[]
      const [own, checker] = [
        plugins.indexOf(plugin),
        plugins.findIndex((each) => each?.name === 'rpt2'),
      ]
      if (own < 0 || checker < own) return null
      plugins.splice(checker, 0, ...plugins.splice(own, 1))
      return { ...options, plugins }
    },
    transform: transformHook(session),
    buildEnd: () => session.report?.printTotals(),
  }
  return plugin
}
