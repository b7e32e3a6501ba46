package org.jointdep.nativeimage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graalvm.nativeimage.c.type.CTypeConversion.utf8ToJavaString;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.graalvm.nativeimage.IsolateThread;
import org.graalvm.nativeimage.c.function.CEntryPoint;
import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.nativeimage.c.type.CCharPointerPointer;
import org.graalvm.nativeimage.c.type.CConst;
import org.graalvm.nativeimage.c.type.CDoublePointer;
import org.jointdep.InputException;
import org.jointdep.internal.facade.Call;

/**
 * Calls by handle. Each entry point returns a number from 0 up, or else a negated status whose
 * cause {@link #failure} gives. Each has its own catch, because an exception that escapes ends the
 * process, and a lambda cannot capture a pointer.
 */
final class EntryPoints {
  private static final Map<Long, Call> CALLS = new ConcurrentHashMap<>();
  private static final AtomicLong LAST_HANDLE = new AtomicLong();

  /** Kept unformatted, since the heap may be full when it is set. */
  private static final ThreadLocal<Throwable> FAILURE = new ThreadLocal<>();

  private EntryPoints() {}

  @CEntryPoint(name = "libjointdep_create")
  static long create(IsolateThread thread, @CConst CCharPointer function) {
    try {
      long handle = LAST_HANDLE.incrementAndGet();
      CALLS.put(handle, Call.withoutDisk(utf8ToJavaString(function)));
      return handle;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  @CEntryPoint(name = "libjointdep_set_numbers")
  static long setNumbers(
      IsolateThread thread,
      long handle,
      @CConst CCharPointer name,
      @CConst CDoublePointer values,
      int count) {
    try {
      double[] copy = new double[count];
      for (int i = 0; i < count; i++) {
        copy[i] = values.read(i);
      }
      call(handle).setNumbers(utf8ToJavaString(name), copy);
      return 0;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  @CEntryPoint(name = "libjointdep_set_strings")
  static long setStrings(
      IsolateThread thread,
      long handle,
      @CConst CCharPointer name,
      CCharPointerPointer values,
      int count) {
    try {
      String[] copy = new String[count];
      for (int i = 0; i < count; i++) {
        copy[i] = utf8ToJavaString(values.read(i));
      }
      call(handle).setStrings(utf8ToJavaString(name), copy);
      return 0;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  /** Returns 1 once the call has succeeded. */
  @CEntryPoint(name = "libjointdep_run")
  static long run(IsolateThread thread, long handle) {
    try {
      Call call = call(handle);
      return outcome(call, call.run());
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  @CEntryPoint(name = "libjointdep_start")
  static long start(IsolateThread thread, long handle) {
    try {
      call(handle).start();
      return 0;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  /** Returns 0 while the call is running, and 1 once it has succeeded. */
  @CEntryPoint(name = "libjointdep_await")
  static long await(IsolateThread thread, long handle, int milliseconds) {
    try {
      Call call = call(handle);
      return outcome(call, call.await(milliseconds));
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  @CEntryPoint(name = "libjointdep_cancel")
  static long cancel(IsolateThread thread, long handle) {
    try {
      call(handle).cancel();
      return 0;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  @CEntryPoint(name = "libjointdep_fraction")
  static long fraction(IsolateThread thread, long handle, CDoublePointer fraction) {
    try {
      fraction.write(call(handle).fraction());
      return 0;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  /** Returns the field's length, and copies it if it fits. */
  @CEntryPoint(name = "libjointdep_numbers")
  static long numbers(
      IsolateThread thread,
      long handle,
      @CConst CCharPointer name,
      CDoublePointer buffer,
      long capacity) {
    try {
      double[] values = call(handle).numbers(utf8ToJavaString(name));
      if (values.length <= capacity) {
        for (int i = 0; i < values.length; i++) {
          buffer.write(i, values[i]);
        }
      }
      return values.length;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  /** Reads the text of the method of {@link Call} that {@code reader} names. */
  @CEntryPoint(name = "libjointdep_text")
  static long text(
      IsolateThread thread,
      long handle,
      @CConst CCharPointer reader,
      @CConst CCharPointer name,
      CCharPointer buffer,
      long capacity) {
    try {
      Call call = call(handle);
      String[] strings =
          switch (utf8ToJavaString(reader)) {
            case "stage" -> new String[] {call.stage()};
            case "message" -> new String[] {inNativeTerms(call.message())};
            case "names" -> call.names();
            case "types" -> call.types();
            default -> call.strings(utf8ToJavaString(name));
          };
      return copy(buffer, capacity, strings);
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  @CEntryPoint(name = "libjointdep_free")
  static long free(IsolateThread thread, long handle) {
    try {
      call(handle).cancel();
      CALLS.remove(handle);
      return 0;
    } catch (Throwable thrown) {
      return failed(thrown);
    }
  }

  /** Reads the cause of this thread's latest negated status, or returns 0 if it cannot. */
  @CEntryPoint(name = "libjointdep_failure")
  static long failure(IsolateThread thread, CCharPointer buffer, long capacity) {
    try {
      return copy(buffer, capacity, inNativeTerms(cause(FAILURE.get())));
    } catch (Throwable thrown) {
      return 0;
    }
  }

  private static Call call(long handle) {
    Call call = CALLS.get(handle);
    if (call == null) {
      throw new InputException("There is no call with the handle " + handle + ".");
    }
    return call;
  }

  private static long outcome(Call call, int status) {
    if (status == Call.RUNNING || status == Call.OK) {
      return status == Call.OK ? 1 : 0;
    }
    FAILURE.set(new InputException(call.message()));
    return -status;
  }

  private static long failed(Throwable thrown) {
    try {
      FAILURE.set(thrown);
    } catch (OutOfMemoryError exhausted) {
      return -Call.BAD_INPUT;
    }
    boolean refused = thrown instanceof InputException || thrown instanceof OutOfMemoryError;
    return -(refused ? Call.BAD_INPUT : Call.FAILED);
  }

  private static String cause(Throwable thrown) {
    if (thrown instanceof InputException) {
      return String.valueOf(thrown.getMessage());
    }
    return thrown instanceof OutOfMemoryError
        ? Call.exhaustedMessage()
        : "A fault in jointdep itself stopped the call: " + thrown;
  }

  /** A C program has no Java options to set. */
  private static String inNativeTerms(String message) {
    return message
        .replace(", or raise the heap with the Java option -Xmx", "")
        .replace("the Java heap", "the library's heap");
  }

  /** Returns the bytes that the strings take, each with its NUL, and copies them if they fit. */
  private static long copy(CCharPointer buffer, long capacity, String... strings) {
    StringBuilder joined = new StringBuilder();
    for (String string : strings) {
      joined.append(string).append('\0');
    }
    byte[] bytes = joined.toString().getBytes(UTF_8);
    if (bytes.length <= capacity) {
      for (int i = 0; i < bytes.length; i++) {
        buffer.write(i, bytes[i]);
      }
    }
    return bytes.length;
  }
}
