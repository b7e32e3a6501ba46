import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.jointdep.polyglot.JointDepObject;

/** Prints the value of each script, whose file name ends with the id of its language. */
public final class Scripts {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      String language = file.substring(file.lastIndexOf('.') + 1);
      try (Context context =
          Context.newBuilder(language)
              .allowHostAccess(HostAccess.NONE)
              .option("engine.WarnInterpreterOnly", "false")
              .build()) {
        JointDepObject.install(context, language);
        System.out.println(context.eval(language, Files.readString(Path.of(file))).asString());
      }
    }
  }
}
