package org.jointdep.polyglot;

import java.util.HashMap;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;

/** The real languages, each in one context that has no access to the host. */
enum Language {
  JS("js"),
  PYTHON("python");

  private static final Map<Language, Context> CONTEXTS = new HashMap<>();

  final String id;

  Language(String id) {
    this.id = id;
  }

  Context newContext() {
    Context context =
        Context.newBuilder(id)
            .allowHostAccess(HostAccess.NONE)
            .option("engine.WarnInterpreterOnly", "false")
            .build();
    JointDepObject.install(context, id);
    return context;
  }

  Context context() {
    return CONTEXTS.computeIfAbsent(this, Language::newContext);
  }

  /** Evaluates a source, in which {@code null} stands for the language's own. */
  Value eval(String source) {
    return context().eval(id, this == JS ? source : source.replaceAll("\\bnull\\b", "None"));
  }

  Value eval(String js, String python) {
    return eval(this == JS ? js : python);
  }
}
