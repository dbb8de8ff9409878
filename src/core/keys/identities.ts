/** Numbers the objects and symbols inside keys, which have no content to hash. */
export class Identities {
  private objects: WeakMap<object, number> | undefined = undefined
  /** Not every engine lets a WeakMap hold a symbol. */
  private symbols: Map<unknown, number> | undefined = undefined
  private count = 0

  of(part: unknown): number {
    const ids =
      typeof part === 'symbol' ? (this.symbols ??= new Map()) : (this.objects ??= new WeakMap())
    if (!ids.has(part as object)) ids.set(part as object, this.count++)
    return ids.get(part as object)
  }
}
