package org.jointdep.polyglot;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.jointdep.InputException;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Tree;
import org.jointdep.internal.facade.Call;
import org.jointdep.internal.facade.Function;
import org.jspecify.annotations.Nullable;

/**
 * Installs the object {@code jointdep} in a polyglot context.
 *
 * <pre>{@code
 * try (Context context = Context.create("js")) {
 *   JointDepObject.install(context, "js");
 *   context.eval("js", "jointdep.auk_test({a: [1, 2, 3, 4], b: [2, 1, 4, 3]}).p_value");
 * }
 * }</pre>
 *
 * <p>Scripts pass their own arrays, and get their own kind of values and exceptions. The context
 * needs no host access, and gains none. Interrupting or closing it cancels a running computation.
 */
public final class JointDepObject {
  private JointDepObject() {}

  /**
   * Defines the global {@code jointdep} for one language. Python can also import it.
   *
   * @param context a context that permits the language
   * @param languageId {@code "js"} or {@code "python"}
   * @throws IllegalArgumentException for any other language, or one that the context lacks
   */
  public static void install(Context context, String languageId) {
    ScriptLanguage language = new ScriptLanguage(context, languageId);
    List<String> names =
        Arrays.stream(Function.values())
            .map(f -> f.signature().get(0))
            .filter(name -> !name.isEmpty())
            .toList();
    Value module = language.module(names, request -> answer(language, request));
    context.getBindings(languageId).putMember("jointdep", module);
  }

  /** A record, or the plain values of a function that has no more; one for a scalar argument. */
  private static @Nullable Object tree(Fields result, boolean scalar) {
    if (result.has("_kind")) {
      return Tree.of(result, false);
    }
    Field first = result.all().values().iterator().next();
    if (first.depth() == 0) {
      return first.at(0);
    }
    List<Double> values = Arrays.stream(first.numbers()).boxed().toList();
    return scalar ? values.get(0) : values;
  }

  private static ProxyArray answer(ScriptLanguage language, Value[] request) {
    Function function = Function.named(request[0].asString());
    try {
      ScriptArguments arguments =
          new ScriptArguments(function, request[1], request.length > 2 ? request[2] : null);
      Call call = arguments.toCall();
      int status = call.run();
      if (status != Call.OK) {
        return ProxyArray.fromArray(
            status == Call.BAD_INPUT ? "bad input" : "failed", call.message());
      }
      if (!arguments.files().isEmpty()) {
        Fields saved = new Fields();
        Iterator<String> texts = List.of(call.strings("#saved")).iterator();
        arguments.files().forEach(file -> saved.string(file, texts.next()));
        call.result().object("saved", saved);
      }
      return ProxyArray.fromArray("ok", language.own(tree(call.result(), arguments.hasScalar())));
    } catch (InputException refused) {
      return ProxyArray.fromArray("bad input", refused.getMessage());
    } catch (OutOfMemoryError exhausted) {
      return ProxyArray.fromArray("bad input", Call.exhaustedMessage());
    }
  }
}
