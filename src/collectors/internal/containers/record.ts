/** The enumerable names of a record, symbols included. */
export const namesOf = (record: object): PropertyKey[] => Reflect.ownKeys({ ...record })

/** A maker of records, from values in the order of `names`. */
export function recordMaker(names: PropertyKey[]): (values: unknown[]) => object {
  // Assigning is quicker, but would call the setter of `__proto__`, or fail where the prototype is frozen.
  if (names.some((name) => name in Object.prototype))
    return (values) => Object.fromEntries(names.map((name, at) => [name, values[at]]))
  return (values) => {
    const record: Record<PropertyKey, unknown> = {}
    for (let at = 0; at < names.length; at++) record[names[at]] = values[at]
    return record
  }
}
