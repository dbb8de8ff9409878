/** The names in a record, and a maker of records with those names, from values in their order. */
export function shapeOf(
  record: object,
  names: PropertyKey[] = Reflect.ownKeys({ ...record }),
): {
  names: PropertyKey[]
  fill: (values: unknown[]) => object
} {
  const template = { ...record }
  function fill(values: unknown[]): object {
    // A copy already has every name as its own, so even `__proto__` can be assigned.
    const result: Record<PropertyKey, unknown> = { ...template }
    for (let index = 0; index < names.length; index++) result[names[index]] = values[index]
    return result
  }
  return { names, fill }
}
