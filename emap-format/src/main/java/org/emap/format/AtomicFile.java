package org.emap.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: into a hidden file beside it, which then takes its name. If
 * writing fails or the process is killed, the old file stays as it was. A file that is replaced
 * keeps its permissions. Failures of input and output become an {@link EmapException} that names
 * the file.
 */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  /** The files being written, which an interrupted process takes with it. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> UNFINISHED.forEach(file -> file.toFile().delete())));
    } catch (IllegalStateException shuttingDown) {
      // The first write comes from another hook, and will be waited for.
    }
  }

  private AtomicFile() {}

  /** What fills a stream or an empty file. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes everything. */
    void writeTo(T destination) throws IOException;
  }

  /** Replaces {@code target} by what is written to a buffered stream. */
  public static void write(Path target, Content<OutputStream> content) {
    Content<Path> streamed =
        file -> {
          try (OutputStream out =
              new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES)) {
            content.writeTo(out);
          }
        };
    if (isDeviceOrPipe(target)) {
      reporting(target, streamed);
    } else {
      create(target, streamed);
    }
  }

  /** Replaces {@code target} by what is put in an empty file, for a library that takes a path. */
  public static void create(Path target, Content<Path> content) {
    requireWritable(target);
    if (isDeviceOrPipe(target)) {
      throw new EmapException(target + ": this format can only be written to an ordinary file");
    }
    reporting(target, file -> replace(Files.exists(file) ? file.toRealPath() : file, content));
  }

  /** Refuses a target that is a folder or whose folder is missing, before long work is done. */
  public static void requireWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new EmapException(target + ": is a folder; name a file to write");
    }
    if (!Files.isDirectory(folder)) {
      throw new EmapException(target + ": its folder does not exist");
    }
  }

  private static void replace(Path target, Content<Path> content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = target.resolveSibling(".emap-" + unique + ".partial");
    boolean inherits =
        Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix");
    if (inherits) {
      // Nobody else may open it before it has the permissions of the file that it replaces.
      Files.createFile(
          partial,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(partial);
    }
    UNFINISHED.add(partial);
    try {
      content.writeTo(partial);
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      if (inherits) {
        inheritAccess(target, partial);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      UNFINISHED.remove(partial);
      Files.deleteIfExists(partial);
    }
  }

  private static void inheritAccess(Path old, Path fresh) throws IOException {
    PosixFileAttributes access = Files.readAttributes(old, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    try {
      view.setPermissions(access.permissions());
      view.setGroup(access.group());
      view.setOwner(access.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and a memory stick has no permissions at all.
    }
  }

  /** Renaming onto one of these would destroy it. */
  private static boolean isDeviceOrPipe(Path target) {
    return Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target);
  }

  private static void reporting(Path target, Content<Path> action) {
    try {
      action.writeTo(target);
    } catch (IOException e) {
      throw EmapException.of(target, e);
    } catch (UncheckedIOException e) {
      throw EmapException.of(target, Objects.requireNonNull(e.getCause()));
    }
  }
}
