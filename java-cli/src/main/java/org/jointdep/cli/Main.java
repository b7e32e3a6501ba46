package org.jointdep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.FlatTable;
import org.jointdep.internal.describe.Json;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Presentation;

/** The entry point: runs one command line and turns every failure into a line and an exit code. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int FILE_TYPE_MASK = 0170000;
  private static final int PIPE_TYPE = 0010000;

  private enum Format {
    TEXT,
    JSON,
    CSV
  }

  private Main() {}

  /** Runs the command. Java cannot tell whether standard error is a terminal; the launcher does. */
  public static void main(String[] args) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), false, UTF_8);
    Diagnostics diagnostics =
        new Diagnostics(err, Boolean.getBoolean("jointdep.terminal"), System::nanoTime);
    System.exit(
        run(List.of(args), System.in, new FileOutputStream(FileDescriptor.out), diagnostics));
  }

  static int run(List<String> args, InputStream in, OutputStream stdout, Diagnostics diagnostics) {
    try {
      Writer out = new BufferedWriter(new OutputStreamWriter(stdout, UTF_8));
      execute(new Arguments(args), in, out, diagnostics);
      out.flush();
      return 0;
    } catch (InputException e) {
      diagnostics.error(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      diagnostics.error(
          "this job does not fit in Java's "
              + megabytes
              + " MB; choose fewer columns, or set JAVA_OPTS=-Xmx"
              + 4 * megabytes
              + "m");
      return BAD_INPUT;
    } catch (IOException e) {
      return writeFailed(e, diagnostics);
    } catch (UncheckedIOException e) {
      return writeFailed(e, diagnostics);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      StackTraceElement[] trace = e.getStackTrace();
      diagnostics.error(
          "internal error, please report it: " + e + (trace.length > 0 ? " in " + trace[0] : ""));
      return FAILED;
    }
  }

  private static void execute(
      Arguments arguments, InputStream in, Writer out, Diagnostics diagnostics) throws IOException {
    if (arguments.wantsHelp()) {
      out.write(arguments.help());
    } else if (arguments.wantsVersion()) {
      out.write("jointdep " + JointDep.version() + "\n");
    } else {
      Format format = arguments.choiceOr(Flag.FORMAT, Format.TEXT);
      Fields answer = new Invocation(arguments, in, diagnostics).answer();
      if (arguments.chosenByFormat()) {
        diagnostics.note(
            "With no command, --format %s runs analyze, which is another analysis than the map that text shows. For the map, use jointdep map."
                .formatted(Fields.word(format)));
      }
      if (format != Format.TEXT) {
        answer.strings("notes").forEach(diagnostics::note);
      }
      diagnostics.flush();
      switch (format) {
        case TEXT -> out.write(Presentation.text(answer, Dialect.COMMAND));
        case JSON -> Json.write(Presentation.summarized(answer), JointDep.version(), out);
        case CSV -> {
          answer.strings("warnings").forEach(diagnostics::warning);
          String call = Presentation.nextCall(answer, Dialect.COMMAND);
          if (!call.isEmpty()) {
            diagnostics.note("If that is so, make this call: " + call);
            diagnostics.flush();
          }
          FlatTable.ofResult(answer).writeCsv(out);
        }
      }
    }
  }

  /** A reader that has seen enough, such as head, is no failure. A full disk is. */
  private static int writeFailed(Exception e, Diagnostics diagnostics) {
    if (String.valueOf(e.getMessage()).contains("Broken pipe") || outputIsPipe()) {
      return 0;
    }
    diagnostics.error("cannot write the result: " + e.getMessage());
    return FAILED;
  }

  /** The system words its errors in the user's language, so the message alone will not do. */
  private static boolean outputIsPipe() {
    try {
      return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE_MASK) == PIPE_TYPE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }
}
