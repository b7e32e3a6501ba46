package org.jointdep.polyglot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * Makes a language's own values, which a proxy could only imitate. A short script for each language
 * supplies four members: {@code nothing}, {@code sequence(items)}, {@code record(keys, values)},
 * and {@code module(names, host)}, whose functions call {@code host(name, values, keywords)} and
 * turn its answer, an outcome and a result or a message, into a return or an exception.
 */
final class ScriptLanguage {
  /** Runs a Python source in a namespace of its own, so that the script's globals stay clean. */
  private static final String PYTHON_LOADER =
      "lambda text: (lambda m: exec(text, m.__dict__) or m)(type(__import__('sys'))('jointdep'))";

  private final Value members;

  ScriptLanguage(Context context, String languageId) {
    members =
        switch (languageId) {
          case "js" ->
              context.eval(Source.newBuilder("js", read("jointdep.js"), "jointdep").buildLiteral());
          case "python" -> context.eval("python", PYTHON_LOADER).execute(read("jointdep.py"));
          default ->
              throw new IllegalArgumentException(
                  "The language must be js or python, not '" + languageId + "'.");
        };
  }

  Value module(List<String> names, ProxyExecutable host) {
    return members.getMember("module").execute(ProxyArray.fromArray(names.toArray()), host);
  }

  /** Converts a tree of maps, lists, nulls, strings, numbers and booleans. */
  Object own(@Nullable Object tree) {
    if (tree instanceof Map<?, ?> map) {
      return members
          .getMember("record")
          .execute(
              ProxyArray.fromArray(map.keySet().toArray()),
              ProxyArray.fromArray(map.values().stream().map(this::own).toArray()));
    } else if (tree instanceof List<?> list) {
      return members
          .getMember("sequence")
          .execute(ProxyArray.fromArray(list.stream().map(this::own).toArray()));
    }
    return tree == null ? members.getMember("nothing") : tree;
  }

  private static String read(String name) {
    try (InputStream in = ScriptLanguage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
