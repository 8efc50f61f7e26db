package org.trophos.document;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.math.Estimate;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** A JSON object. Reading a member that is absent or of another type throws, and names it. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setStrictness(Strictness.STRICT)
          .create();
  private static final Pattern LINE = Pattern.compile("at line (\\d+)");

  private final JsonObject members;

  public Json() {
    this(new JsonObject());
  }

  private Json(JsonObject members) {
    this.members = members;
  }

  public static Json ranges(Map<String, Interval> ranges) {
    Json json = new Json();
    ranges.forEach(
        (name, range) ->
            json.put(name, new Json().put("lower", range.lower()).put("upper", range.upper())));
    return json;
  }

  public static Json named(List<String> names, double[] values) {
    Json json = new Json();
    for (int i = 0; i < names.size(); i++) {
      json.put(names.get(i), values[i]);
    }
    return json;
  }

  public static Json parse(String text) {
    try {
      if (GSON.fromJson(text, JsonElement.class) instanceof JsonObject object) {
        return new Json(object);
      }
      throw new IllegalArgumentException("it is not a JSON object");
    } catch (JsonParseException e) {
      Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
      throw new IllegalArgumentException(
          "the JSON breaks off" + (line.find() ? " at line " + line.group(1) : ""), e);
    }
  }

  /** A number that is infinite or undefined becomes null. */
  public Json put(String key, Object value) {
    members.add(key, element(value));
    return this;
  }

  public <T> Json put(String key, List<T> items, Function<T, Object> describe) {
    return put(key, items.stream().map(describe).toList());
  }

  /** The object under a key, which is added if there is none. Changes to it show here. */
  public Json within(String key) {
    if (!has(key)) {
      members.add(key, new JsonObject());
    }
    return object(key);
  }

  public Json without(String key) {
    JsonObject rest = new JsonObject();
    members.asMap().forEach(rest::add);
    rest.remove(key);
    return new Json(rest);
  }

  public <T> Map<String, T> entries(BiFunction<Json, String, T> decode) {
    Map<String, T> entries = new LinkedHashMap<>();
    members.keySet().forEach(key -> entries.put(key, decode.apply(this, key)));
    return entries;
  }

  public boolean has(String key) {
    return members.has(key) && !members.get(key).isJsonNull();
  }

  public String text(String key) {
    return get(key, JsonElement::getAsString);
  }

  /** NaN for null. */
  public double number(String key) {
    return get(key, Json::asNumber);
  }

  public OptionalDouble numberIfAny(String key) {
    return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
  }

  /** Whether it is there and true. */
  public boolean isSet(String key) {
    return has(key) && flag(key);
  }

  /** The inverse of {@link #ranges(Map)}; none if the key is absent. */
  public Map<String, Interval> rangesAt(String key) {
    return has(key)
        ? object(key)
            .entries(
                (all, name) ->
                    new Interval(
                        all.object(name).number("lower"), all.object(name).number("upper")))
        : Map.of();
  }

  public boolean flag(String key) {
    return get(key, JsonElement::getAsBoolean);
  }

  public <E extends Enum<E>> E word(String key, Class<E> type) {
    return get(
        key,
        value ->
            Enum.valueOf(type, value.getAsString().toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  public Json object(String key) {
    return get(key, value -> new Json(value.getAsJsonObject()));
  }

  public Optional<Json> objectIfAny(String key) {
    return has(key) ? Optional.of(object(key)) : Optional.empty();
  }

  public <T> List<T> objects(String key, Function<Json, T> decode) {
    return list(key, item -> new Json(item.getAsJsonObject())).stream().map(decode).toList();
  }

  public List<String> texts(String key) {
    return list(key, JsonElement::getAsString);
  }

  public List<List<String>> rows(String key) {
    return list(
        key, row -> row.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList());
  }

  public double[] numbers(String key) {
    return list(key, Json::asNumber).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Every plain value under the path that leads to it, with list items counted from 1. */
  public Map<List<String>, String> leaves() {
    Map<List<String>, String> leaves = new LinkedHashMap<>();
    collect(List.of(), members, leaves);
    return leaves;
  }

  /** Indented for version control, with each list of numbers on one line. */
  public String toIndented() {
    StringBuilder text = new StringBuilder();
    indent(members, "\n", text);
    return text.append('\n').toString();
  }

  /** The same text whatever the order of the keys and the spelling of the numbers. */
  public String toCanonical() {
    return GSON.toJson(canonical(members));
  }

  /** On one line. */
  @Override
  public String toString() {
    return GSON.toJson(members);
  }

  private <T> List<T> list(String key, Function<JsonElement, T> decode) {
    return get(key, value -> value.getAsJsonArray().asList().stream().map(decode).toList());
  }

  private <T> T get(String key, Function<JsonElement, T> decode) {
    if (!members.has(key)) {
      throw new IllegalArgumentException("'" + key + "' is missing");
    }
    try {
      return decode.apply(members.get(key));
    } catch (IllegalStateException | UnsupportedOperationException | IllegalArgumentException e) {
      throw new IllegalArgumentException("'" + key + "' has a wrong value", e);
    }
  }

  private static JsonElement canonical(JsonElement value) {
    if (value instanceof JsonObject object) {
      JsonObject sorted = new JsonObject();
      new TreeMap<>(object.asMap()).forEach((key, member) -> sorted.add(key, canonical(member)));
      return sorted;
    }
    if (value instanceof JsonArray array) {
      return element(array.asList().stream().map(Json::canonical).toList());
    }
    return value instanceof JsonPrimitive plain && plain.isNumber()
        ? element(plain.getAsDouble())
        : value;
  }

  private static double asNumber(JsonElement value) {
    return value.isJsonNull() ? Double.NaN : value.getAsDouble();
  }

  private static void collect(
      List<String> path, JsonElement value, Map<List<String>, String> leaves) {
    Function<String, List<String>> step =
        key -> Stream.concat(path.stream(), Stream.of(key)).toList();
    if (value instanceof JsonObject object) {
      object.asMap().forEach((key, member) -> collect(step.apply(key), member, leaves));
    } else if (value instanceof JsonArray array) {
      for (int i = 0; i < array.size(); i++) {
        collect(step.apply(String.valueOf(i + 1)), array.get(i), leaves);
      }
    } else if (value instanceof JsonPrimitive plain) {
      leaves.put(
          path, plain.isNumber() ? Numbers.format(plain.getAsDouble(), 10) : plain.getAsString());
    }
  }

  private static void indent(JsonElement value, String lineStart, StringBuilder text) {
    String inner = lineStart + " ";
    if (value instanceof JsonObject object && !object.isEmpty()) {
      String separator = "{";
      for (String key : object.keySet()) {
        text.append(separator).append(inner).append(GSON.toJson(key)).append(": ");
        indent(object.get(key), inner, text);
        separator = ",";
      }
      text.append(lineStart).append('}');
    } else if (value instanceof JsonArray array
        && !array.isEmpty()
        && !array.get(0).isJsonNull()
        && !(array.get(0) instanceof JsonPrimitive first && first.isNumber())) {
      String separator = "[";
      for (JsonElement item : array) {
        indent(item, inner, text.append(separator).append(inner));
        separator = ",";
      }
      text.append(lineStart).append(']');
    } else {
      text.append(GSON.toJson(value));
    }
  }

  private static JsonElement element(@Nullable Object value) {
    return switch (value) {
      case null -> JsonNull.INSTANCE;
      case Json json -> json.members;
      case Double number ->
          Double.isFinite(number) ? new JsonPrimitive(number + 0.0) : JsonNull.INSTANCE;
      case String text -> new JsonPrimitive(text);
      case Boolean flag -> new JsonPrimitive(flag);
      case Estimate estimate ->
          estimate.isResolved() ? element(estimate.value()) : JsonNull.INSTANCE;
      case OptionalDouble number -> element(number.orElse(Double.NaN));
      case OptionalInt number ->
          number.isPresent() ? new JsonPrimitive(number.getAsInt()) : JsonNull.INSTANCE;
      case Optional<?> optional -> optional.map(Json::element).orElse(JsonNull.INSTANCE);
      case Enum<?> word -> new JsonPrimitive(Words.key(word));
      case List<?> items ->
          items.stream()
              .map(Json::element)
              .collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
      default -> GSON.toJsonTree(value);
    };
  }
}
