/**
 * Whether errors explain themselves. The production build sets this to `false`, and the bundler then
 * drops all that only an explanation needs: the code behind this flag, and the last arguments of
 * the functions that no longer read them.
 */
export const EXPLAINS: boolean = true
