package org.jointdep.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import org.jointdep.InputException;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read more than once, unpacked if they are gzipped. */
final class Source implements Closeable {
  private static final int KEPT_IN_MEMORY = 1 << 22;
  private static final int BUFFER = 1 << 16;

  private final byte[] bytes;
  private final @Nullable Path file;
  private final boolean temporary;
  private final long size;
  private final boolean gzipped;
  private @Nullable DoubleConsumer progress;
  private @Nullable Path unpacked;

  private Source(byte[] bytes, @Nullable Path file, boolean temporary) throws IOException {
    this.bytes = bytes;
    this.file = file;
    this.temporary = temporary;
    size = file == null ? bytes.length : Files.size(file);
    try (InputStream in = packed(bytes, file)) {
      gzipped = in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  static Source of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder, not a file");
    }
    if (!Files.exists(file)) {
      throw new InputException("there is no file " + file);
    }
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException("permission denied");
    }
    if (Files.isRegularFile(file)) {
      return new Source(new byte[0], file, false);
    }
    try (InputStream pipe = new FileInputStream(file.toFile())) {
      return of(pipe);
    }
  }

  /** Keeps a stream that can be read only once: in memory, or if long in a private file. */
  static Source of(InputStream in) throws IOException {
    // On some JDKs a bare FileInputStream seeks in readNBytes, which a pipe refuses.
    InputStream buffered = new BufferedInputStream(in);
    byte[] start = buffered.readNBytes(KEPT_IN_MEMORY);
    if (start.length < KEPT_IN_MEMORY) {
      return new Source(start, null, false);
    }
    Path copy = temporaryFile();
    try (OutputStream out = Files.newOutputStream(copy)) {
      out.write(start);
      buffered.transferTo(out);
    }
    return new Source(new byte[0], copy, true);
  }

  /** Has later passes report the share of the bytes that they have read. */
  void reportTo(DoubleConsumer progress) {
    this.progress = progress;
  }

  /** Reports progress for a pass that does not go through {@link #open}. */
  void report(double share) {
    if (progress != null) {
      progress.accept(share);
    }
  }

  /** Returns a file of the unpacked bytes, for formats that are not read from start to end. */
  Path asFile() throws IOException {
    if (file != null && !gzipped) {
      return file;
    }
    Path copy = temporaryFile();
    unpacked = copy;
    try (InputStream in = open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private static Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("jointdep-", ".table");
    file.toFile().deleteOnExit();
    return file;
  }

  InputStream open() throws IOException {
    InputStream in = packed(bytes, file);
    if (progress != null) {
      in = new Metered(in, size, progress);
    }
    try {
      return new BufferedInputStream(gzipped ? new GZIPInputStream(in, BUFFER) : in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  byte[] head(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }

  private static InputStream packed(byte[] bytes, @Nullable Path file) throws IOException {
    return file == null ? new ByteArrayInputStream(bytes) : new FileInputStream(file.toFile());
  }

  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      Files.deleteIfExists(unpacked);
    }
    if (temporary && file != null) {
      Files.deleteIfExists(file);
    }
  }

  private static final class Metered extends FilterInputStream {
    private final long size;
    private final DoubleConsumer progress;
    private long done;

    Metered(InputStream in, long size, DoubleConsumer progress) {
      super(in);
      this.size = size;
      this.progress = progress;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      if (count > 0) {
        done += count;
        progress.accept(Math.min(1, (double) done / size));
      }
      return count;
    }
  }
}
