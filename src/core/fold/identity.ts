export const identity = <T>(value: T): T => value
