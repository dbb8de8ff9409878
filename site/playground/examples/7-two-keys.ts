// Several aggregates by two keys
import { extent, filter, groupingBy, mapping, pipe, teeing, toSet } from 'pipefold'
import { penguins } from 'data'

pipe(
  penguins,
  filter((p) => p.sex !== null),
  groupingBy(
    (p) => [p.species, p.sex],
    teeing({
      flippers: extent('flipper'),
      islands: mapping((p) => p.island, toSet()),
    }),
  ),
)
