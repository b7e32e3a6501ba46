package org.jointdep.internal.present;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file completely or not at all: writes a draft beside it, then renames the draft. The
 * draft is removed after a failure, and when a signal stops the JVM.
 */
public final class WholeFile {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final Path draft;
  private boolean discarded;

  /** What goes into the file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile(Path target) {
    this.target = target;
    // Not derived from the target's name, which may be as long as a name can be.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = target.resolveSibling(".jointdep-" + unique + ".tmp");
  }

  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // Renaming would put a file in the place of a pipe or a device.
      throw new FileSystemException(file.toString(), null, "Not a regular file");
    }
    try {
      new WholeFile(behindLinks(file)).replace(content);
    } catch (NoSuchFileException e) {
      throw causedBy(e, new NoSuchFileException(file.toString(), null, "No such directory"));
    } catch (AccessDeniedException e) {
      throw causedBy(e, new AccessDeniedException(file.toString(), null, "Permission denied"));
    }
  }

  /** A message should name the user's file rather than the draft. */
  private static IOException causedBy(IOException cause, IOException reworded) {
    reworded.initCause(cause);
    return reworded;
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that does not exist yet. */
  private static Path behindLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "Too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private void replace(Content content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Thread onExit = new Thread(this::discard, "jointdep-discard-draft");
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      throw causedBy(new IOException(exiting), stopped());
    }
    try {
      try (FileChannel channel = createDraft()) {
        copyPermissions();
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard();
      try {
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (IllegalStateException exiting) {
        // The hook is running, and finds nothing left to do.
      }
    }
  }

  private synchronized FileChannel createDraft() throws IOException {
    if (discarded) {
      throw stopped();
    }
    return FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  /** The page shows rows of the data, so a private file has to stay private. */
  private void copyPermissions() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    var permissions = view.readAttributes().permissions();
    if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
      Files.setPosixFilePermissions(draft, permissions);
    }
  }

  private synchronized void discard() {
    discarded = true;
    try {
      Files.deleteIfExists(draft);
    } catch (IOException unreachable) {
      // The failure that led here is the one to report.
    }
  }

  private static IOException stopped() {
    return new InterruptedIOException("Stopped before the file was written");
  }
}
