/** The probes of each release that fail on purpose, with the reason why no valid program minds. */
export const ACCEPTED = {
  '1.3.0': {},
}
