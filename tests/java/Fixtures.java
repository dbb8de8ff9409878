import static java.util.stream.Collectors.*;

import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.*;

/** Runs every method of Collectors over seeded inputs, and writes the results as JSON. */
public class Fixtures {
  record Row(int id, String group, String word, int n, double x) {}

  /** A case is named after its method and arity, or starts with "nested". */
  static Map<String, Collector<Row, ?, ?>> cases() {
    Comparator<Row> byN = Comparator.comparingInt(Row::n);
    Map<String, Collector<Row, ?, ?>> all = new LinkedHashMap<>();
    all.put("toCollection/1", mapping(Row::word, toCollection(LinkedHashSet::new)));
    all.put("toList/0", mapping(Row::word, toList()));
    all.put("toUnmodifiableList/0", mapping(Row::word, toUnmodifiableList()));
    all.put("toSet/0", mapping(Row::word, toSet()));
    all.put("toUnmodifiableSet/0", mapping(Row::word, toUnmodifiableSet()));
    all.put("joining/0", mapping(Row::word, joining()));
    all.put("joining/1", mapping(Row::word, joining(", ")));
    all.put("joining/3", mapping(Row::word, joining("|", "<", ">")));
    all.put("mapping/2", mapping(row -> row.n() * 2, toList()));
    all.put("flatMapping/2", flatMapping(row -> row.word().chars().boxed(), toList()));
    all.put("filtering/2", filtering(row -> row.n() > 0, counting()));
    all.put("collectingAndThen/2", collectingAndThen(toList(), List::size));
    all.put("counting/0", counting());
    all.put("minBy/1", minBy(byN));
    all.put("maxBy/1", maxBy(byN));
    all.put("summingInt/1", summingInt(Row::n));
    all.put("summingLong/1", collectingAndThen(summingLong(row -> row.n() * ((1L << 55) + 1)), String::valueOf));
    all.put("summingDouble/1", summingDouble(Row::x));
    all.put("averagingInt/1", averagingInt(Row::n));
    all.put("averagingLong/1", averagingLong(Row::n));
    all.put("averagingDouble/1", averagingDouble(Row::x));
    all.put("summarizingInt/1", summarizingInt(Row::n));
    all.put("summarizingLong/1", summarizingLong(Row::n));
    all.put("summarizingDouble/1", summarizingDouble(Row::x));
    all.put("reducing/1", mapping(Row::word, reducing(String::concat)));
    all.put("reducing/2", mapping(Row::n, reducing(0, Integer::sum)));
    all.put("reducing/3", reducing("", Row::word, String::concat));
    all.put("groupingBy/1", mapping(Row::word, groupingBy(String::length)));
    all.put("groupingBy/2", groupingBy(Row::group, counting()));
    all.put("groupingBy/3", groupingBy(Row::group, TreeMap::new, summingInt(Row::n)));
    all.put("groupingByConcurrent/1", mapping(Row::word, groupingByConcurrent(String::length)));
    all.put("groupingByConcurrent/2", groupingByConcurrent(Row::group, counting()));
    all.put("groupingByConcurrent/3", groupingByConcurrent(Row::group, ConcurrentSkipListMap::new, summingInt(Row::n)));
    all.put("partitioningBy/1", mapping(Row::n, partitioningBy(n -> n > 0)));
    all.put("partitioningBy/2", partitioningBy(row -> row.n() > 0, counting()));
    all.put("toMap/2", toMap(Row::word, Row::n));
    all.put("toMap/3", toMap(Row::group, Row::word, String::concat));
    all.put("toMap/4", toMap(Row::group, Row::word, String::concat, TreeMap::new));
    all.put("toUnmodifiableMap/2", toUnmodifiableMap(Row::word, Row::n));
    all.put("toUnmodifiableMap/3", toUnmodifiableMap(Row::group, Row::word, String::concat));
    all.put("toConcurrentMap/2", toConcurrentMap(Row::word, Row::n));
    all.put("toConcurrentMap/3", toConcurrentMap(Row::group, Row::word, String::concat));
    all.put("toConcurrentMap/4", toConcurrentMap(Row::group, Row::word, String::concat, ConcurrentSkipListMap::new));
    all.put("teeing/3", teeing(counting(), summingInt(Row::n), (count, sum) -> count + ":" + sum));
    all.put("nested groups", groupingBy(Row::group, groupingBy(row -> row.word().length(), averagingInt(Row::n))));
    all.put("nested list keys", groupingBy(row -> List.of(row.group(), row.n() > 0), mapping(Row::id, toList())));
    all.put("nested empty groups", groupingBy(Row::group, filtering(row -> row.n() > 3, maxBy(byN))));
    all.put("nested partitions", partitioningBy(row -> row.n() > 0,
        groupingBy(Row::group, teeing(minBy(byN), mapping(Row::word, joining("-")), List::of))));
    return all;
  }

  /** What Java does where pipefold deliberately differs. */
  static Map<String, Callable<?>> differences() {
    Map<String, Callable<?>> all = new LinkedHashMap<>();
    all.put("null key", () -> Stream.of("a", null).collect(groupingBy(s -> s, counting())));
    all.put("null value", () -> Stream.of("a").collect(toMap(s -> s, s -> null)));
    all.put("merge gives null", () -> Stream.of("a", "a").collect(toMap(s -> s, s -> s, (a, b) -> null)));
    all.put("null number", () -> Stream.of(1, null).collect(summingInt(n -> n)));
    all.put("null inner", () -> Stream.of(1).collect(flatMapping(n -> null, toList())));
    all.put("empty average", () -> Stream.<Integer>empty().collect(averagingInt(n -> n)));
    all.put("empty minimum", () -> Stream.<Double>empty().collect(summarizingDouble(n -> n)).getMin());
    all.put("int overflow", () -> Stream.of(Integer.MAX_VALUE, 1).collect(summingInt(n -> n)));
    all.put("cancelling sum", () -> Stream.of(1e100, 1.0, -1e100).collect(summingDouble(n -> n)));
    all.put("greatest of NaN", () -> Stream.of(1.0, Double.NaN).collect(maxBy(Comparator.naturalOrder())));
    all.put("signed zero keys", () -> Stream.of(0.0, -0.0).collect(toSet()).size());
    all.put("key order", () -> List.copyOf(Stream.of("b", "a").collect(groupingBy(s -> s)).keySet()));
    all.put("partition order", () -> List.copyOf(Stream.of(1, -1).collect(partitioningBy(n -> n > 0)).values()));
    all.put("factory equality", () -> List.copyOf(Stream.of("a", "A")
        .collect(groupingBy(s -> s, () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER), counting())).values()));
    all.put("unmodifiable", () -> Stream.of(1).collect(toUnmodifiableList()).add(2));
    return all;
  }

  static List<Row> input(int size) {
    Random random = new Random(size);
    List<String> words = List.of("", "a", "ox", "bee", "ant", "wasp", "__proto__", "toString");
    return IntStream.range(0, size)
        .mapToObj(id -> new Row(id, "g" + random.nextInt(4), words.get(random.nextInt(words.size())),
            random.nextInt(11) - 5, random.nextInt(20000) / 100.0))
        .toList();
  }

  static Object attempt(Callable<?> run) {
    try {
      return run.call();
    } catch (Exception error) {
      return "throws " + error.getClass().getSimpleName();
    }
  }

  static String object(Map<String, ?> fields, String separator) {
    return fields.entrySet().stream()
        .map(field -> json(field.getKey()) + ":" + json(field.getValue()))
        .collect(joining(separator, "{", "}"));
  }

  /** Maps and Sets are sorted, as the order of some differs from run to run. */
  static String json(Object value) {
    if (value instanceof Optional<?> option) return json(option.orElse(null));
    if (value instanceof String text) return '"' + text + '"';
    if (value instanceof Double number && !Double.isFinite(number)) return json(number.toString());
    if (value instanceof Row r) return json(List.of(r.id(), r.group(), r.word(), r.n(), r.x()));
    if (value instanceof IntSummaryStatistics s) return json(List.of(s.getCount(), s.getSum(), s.getMin(), s.getMax(), s.getAverage()));
    if (value instanceof LongSummaryStatistics s) return json(List.of(s.getCount(), s.getSum(), s.getMin(), s.getMax(), s.getAverage()));
    if (value instanceof DoubleSummaryStatistics s) return json(List.of(s.getCount(), s.getSum(), s.getMin(), s.getMax(), s.getAverage()));
    if (value instanceof Map.Entry<?, ?> entry) return json(Arrays.asList(entry.getKey(), entry.getValue()));
    if (value instanceof Map<?, ?> map) return json(map.entrySet());
    if (value instanceof Set<?> set) return set.stream().map(Fixtures::json).sorted().collect(joining(",", "[", "]"));
    if (value instanceof List<?> list) return list.stream().map(Fixtures::json).collect(joining(",", "[", "]"));
    return String.valueOf(value);
  }

  public static void main(String[] args) throws Exception {
    Set<String> methods = Arrays.stream(Collectors.class.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(method -> method.getName() + "/" + method.getParameterCount())
        .collect(toSet());
    List<List<Row>> inputs = Stream.of(0, 1, 2, 3, 8, 25, 60).map(Fixtures::input).toList();
    Map<String, Object> results = new LinkedHashMap<>();
    cases().forEach((name, collector) -> results.put(name,
        inputs.stream().map(rows -> attempt(() -> rows.stream().collect(collector))).toList()));
    Map<String, Object> differences = new LinkedHashMap<>();
    differences().forEach((name, run) -> differences.put(name, attempt(run)));
    Files.writeString(Path.of(args[0]), "{\"jdk\":" + Runtime.version().feature()
        + ",\n\"methods\":" + json(methods) + ",\n\"inputs\":" + json(inputs)
        + ",\n\"results\":" + object(results, ",\n") + ",\n\"differences\":" + object(differences, ",\n") + "}\n");
  }
}
