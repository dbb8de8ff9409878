import type * as helpers from '../../internal/index.js'
import { put } from '../../core/keys/collections.js'
import type { Module } from '../analyse/analyse.js'

/** The subpath that compiled code imports. */
export const HELPERS = 'pipefold/internal'

export type Helper = keyof typeof helpers

/** `wanted`, or with the first number that makes it free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let number = 2; isTaken(name); number++)
    name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${number}`
  return name
}

/** The names that the compiler adds to a module. None clashes with the user's, and none is hidden by them. */
export class ModuleNames {
  private readonly added = new Set<string>()
  private readonly helpers = new Map<Helper, string>()

  constructor(private readonly module: Module) {}

  fresh(wanted: string): string {
    const name = freeName(
      wanted,
      (each) => this.module.identifiers.has(each) || this.added.has(each),
    )
    this.added.add(name)
    return name
  }

  helper(name: Helper): string {
    return this.helpers.get(name) ?? put('compiler', this.helpers, name, this.fresh(name))
  }

  /** A global, by its own name unless the module has taken that. */
  global(name: 'Map' | 'Set' | 'undefined'): string {
    if (!this.module.declares(name)) return name
    return name === 'undefined' ? 'void 0' : this.helper(`Global${name}`)
  }

  helperImport(): string {
    const specifiers = [...this.helpers].map(([name, local]) =>
      name === local ? name : `${name} as ${local}`,
    )
    return `import { ${specifiers.sort().join(', ')} } from '${HELPERS}'`
  }
}
