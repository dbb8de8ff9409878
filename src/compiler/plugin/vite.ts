import { HELPERS } from '../rewrite/rewrite.js'
import { COMPONENTS, SCRIPTS } from './files.js'
import { type Plugin, transformHook } from './rollup.js'
import type { Session } from './session.js'

const isComponent = (id: string): boolean => COMPONENTS.test(id) || !SCRIPTS.test(id)

/** A script is compiled as it was written, and a component once its own plugin has made a script of it. */
const transformers = (session: Session): Plugin[] => [
  { name: 'pipefold', enforce: 'pre', transform: transformHook(session, (id) => !isComponent(id)) },
  { name: 'pipefold:components', enforce: 'post', transform: transformHook(session, isComponent) },
]

export function vitePlugins(session: Session): Plugin[] {
  const [scripts, components] = transformers(session)
  let isBuild = false
  return [
    {
      ...scripts,
      config: () => ({
        // Found only after compiling, this import would make the dev server reload the page.
        optimizeDeps: { include: [HELPERS] },
        // A build bundles each worker on its own, with only these plugins.
        worker: { plugins: () => transformers(session) },
      }),
      configResolved({ root, command }: { root: string; command: string }) {
        session.setRoot(root)
        isBuild = command === 'build'
      },
      buildEnd: () => (isBuild ? session.report?.printTotals() : undefined),
    },
    components,
  ]
}
