package org.jointdep.internal.facade;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jointdep.Data;
import org.jointdep.InputException;
import org.jointdep.JointDep;
import org.jointdep.Notice;
import org.jointdep.Options;
import org.jointdep.Progress;
import org.jointdep.Result;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.Json;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.describe.Settings;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Presentation;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.save.SaveRequest;
import org.jointdep.internal.save.SavedFile;
import org.jointdep.internal.scores.streaming.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * One call of one function: set the arguments, then either {@link #run} it, or {@link #start} it
 * and poll {@link #await} so that the host language can draw progress and answer Ctrl-C. No method
 * throws.
 */
public final class Call {
  public static final int RUNNING = -1;
  public static final int OK = 0;
  public static final int BAD_INPUT = 1;
  public static final int CANCELLED = 2;
  public static final int FAILED = 3;

  private enum Form {
    TEXT,
    HTML,
    FRAGMENT
  }

  private interface Disk {
    void write(Fields result, SaveRequest request, Dialect dialect);
  }

  private final String function;
  private final @Nullable Disk disk;
  private final @Nullable TableSource source;
  private final CallArguments arguments = new CallArguments();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean cancelled;
  private volatile String stage = "";
  private volatile double fraction;
  private volatile int status = RUNNING;
  private volatile String message = "";
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private List<Notice> raised = List.of();
  private volatile Fields result = new Fields();
  private volatile Flat reply = new Flat(result);

  public Call(String function) {
    this(function, null);
  }

  /** The map or the test of a table that is read in passes, and not set as an argument. */
  public Call(String function, @Nullable TableSource source) {
    this(function, source, SavedFile::write);
  }

  private Call(String function, @Nullable TableSource source, @Nullable Disk disk) {
    this.function = function;
    this.source = source;
    this.disk = disk;
  }

  /** A call that touches no file, and gives the text of what it is to save in its reply. */
  public static Call withoutDisk(String function) {
    return new Call(function, null, null);
  }

  /** Sets an argument, or adds to it. The array is neither copied nor changed. */
  public void setNumbers(String name, double[] values) {
    arguments.add(name, values);
  }

  public void setStrings(String name, String[] values) {
    arguments.add(name, values);
  }

  /** Runs on this thread, and returns the status. */
  public int run() {
    try {
      result = compute();
      reply = new Flat(result);
      return finish(OK, "");
    } catch (InputException refused) {
      // A column that the binding left out may be why too few remain.
      String more = raised.stream().map(notice -> " " + notice.text()).collect(joining());
      return finish(BAD_INPUT, refused.getMessage() + more);
    } catch (OutOfMemoryError exhausted) {
      arguments.clear();
      return finish(BAD_INPUT, exhaustedMessage());
    } catch (CancellationException stopped) {
      return finish(CANCELLED, String.valueOf(stopped.getMessage()));
    } catch (RuntimeException | Error fault) {
      return finish(FAILED, "A fault in jointdep itself stopped the computation: " + fault);
    }
  }

  private Fields compute() {
    if (function.equals("options")) {
      return Function.declarations();
    } else if (function.equals("present")) {
      return new Fields().string("text", present(Flat.read(arguments)));
    } else if (function.equals("save")) {
      Fields stored = Flat.read(arguments);
      return save(stored, requests(stored.kind()), arguments.choice("dialect", Dialect.values()));
    }
    Function called = Function.named(function);
    List<SaveRequest> requests = called.savesFiles() ? requests(called.toString()) : List.of();
    Fields found = compute(called);
    // C and the scripts spell options as Python does.
    return requests.isEmpty() ? found : found.putAll(save(found, requests, Dialect.PYTHON));
  }

  private List<SaveRequest> requests(String kind) {
    List<SaveRequest> requests =
        SaveRequest.of(kind, arguments.texts("save"), arguments.texts("figure"));
    if (disk == null) {
      requests.forEach(SaveRequest::requireText);
    }
    return requests;
  }

  private Fields save(Fields found, List<SaveRequest> requests, Dialect dialect) {
    if (disk == null) {
      return new Fields()
          .strings(
              "_saved", requests.stream().map(request -> request.text(found, dialect)).toList());
    }
    for (SaveRequest request : requests) {
      disk.write(found, request, dialect);
    }
    return new Fields();
  }

  private Fields compute(Function called) {
    raised = arguments.notices();
    Data data = called.takesTable() && source == null ? Tables.read(arguments) : null;
    Settings given = arguments.settings(called);
    Options options =
        Options.defaults()
            .with(given)
            .withProgress(new Listener())
            .withCancellation(() -> cancelled);
    if (source != null) {
      return described(called.run(source, options));
    }
    return data == null
        ? Presentation.summarized(called.run(given, options))
        : described(called.run(data, options));
  }

  private Fields described(Result found) {
    List<Notice> all = Stream.concat(found.notices().stream(), raised.stream()).toList();
    return Presentation.summarized(found.fields().putAll(NoticeCode.describe(all)));
  }

  private String present(Fields stored) {
    Dialect dialect = arguments.choice("dialect", Dialect.values());
    return switch (arguments.choice("form", Form.values())) {
      case TEXT -> Presentation.text(stored, dialect);
      case HTML -> Presentation.html(stored, dialect);
      case FRAGMENT -> Presentation.notebook(stored, dialect);
    };
  }

  /** What to tell the user when the heap cannot hold a binding's copy of the data. */
  public static String exhaustedMessage() {
    return String.valueOf(Memory.exhausted().getMessage());
  }

  /** Runs on a new daemon thread. */
  public void start() {
    Thread thread = new Thread(this::run, "jointdep-call");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits at most that long for the call and all its threads to finish, and returns the status. */
  public int await(int milliseconds) {
    try {
      return finished.await(milliseconds, TimeUnit.MILLISECONDS) ? status : RUNNING;
    } catch (InterruptedException interrupted) {
      // JPype interrupts the main thread on Ctrl-C. The host language raises its own exception.
      return status;
    }
  }

  /** Asks the call to stop, from any thread; {@link #await} tells when it has. */
  public void cancel() {
    cancelled = true;
  }

  public String stage() {
    return stage;
  }

  public double fraction() {
    return fraction;
  }

  /** The one-line cause of any status but {@link #OK}. */
  public String message() {
    return message;
  }

  public String[] names() {
    return reply.names();
  }

  public String[] types() {
    return reply.types();
  }

  public Fields result() {
    return result;
  }

  /** A field's numbers, or nothing if there is none of that name. */
  public double[] numbers(String name) {
    return reply.numbers(name);
  }

  /**
   * A field's text. {@code #notices} is what a long call has said so far, {@code #json} it all, and
   * {@code #saved} each file's text in turn.
   */
  public String[] strings(String name) {
    return switch (name) {
      case "#notices" -> notices.toArray(String[]::new);
      case "#json" -> new String[] {Json.of(result, JointDep.version())};
      case "#saved" -> result.strings("_saved").toArray(String[]::new);
      default -> reply.strings(name);
    };
  }

  private final class Listener implements Progress {
    @Override
    public void update(String newStage, double newFraction) {
      stage = newStage;
      fraction = newFraction;
    }

    @Override
    public void notice(String sentence) {
      notices.add(sentence);
    }
  }

  private int finish(int outcome, String cause) {
    // The host's collector may hold this object long after the data should have been freed.
    arguments.clear();
    message = cause;
    status = outcome;
    finished.countDown();
    return outcome;
  }
}
