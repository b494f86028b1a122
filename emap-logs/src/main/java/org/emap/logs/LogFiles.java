package org.emap.logs;

import static org.emap.logs.files.LogFolders.isFolderOfLogs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.emap.format.EmapException;
import org.emap.format.internal.Parallel;
import org.emap.logs.io.NotALog;
import org.jspecify.annotations.Nullable;

/**
 * The logs among files and folders. A file that the user names is always taken. In a folder, what
 * is not a log with positions is named and passed over; folders within it are entered only if it
 * has no log of its own.
 */
public final class LogFiles {
  /** Notes quote sample records, so their content would pass for a log. */
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)(readme|licen[cs]e|copying)(\\W.*)?|.*\\.(md|rst|html?)");

  private static final int HEAD_BYTES = 4096;

  private final ReadOptions options;
  private final List<Path> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Path> taken = new HashSet<>();

  private LogFiles(ReadOptions options) {
    this.options = options;
  }

  /**
   * Looks into the folders among these paths. No paths give no files.
   *
   * @throws EmapException if a path is missing, a folder has no log, or a log needs an option
   */
  public static LogFiles find(List<Path> filesOrFolders, ReadOptions options) {
    LogFiles found = new LogFiles(options);
    for (Path path : filesOrFolders) {
      int before = found.warnings.size();
      try {
        if (!isFolderOfLogs(path)) {
          found.take(path);
        } else if (!found.search(path)) {
          List<String> reasons = found.warnings.subList(before, found.warnings.size());
          String example = reasons.isEmpty() ? "" : "; " + reasons.get(reasons.size() - 1);
          throw new EmapException(path + ": the folder holds no log" + example);
        }
      } catch (IOException e) {
        throw EmapException.of(path, e);
      }
    }
    return found;
  }

  /** Named files in their order and each folder's by name; none twice. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** A line for each thing that was passed over. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void take(Path file) throws IOException {
    // A pipe exists, but has no real path.
    boolean pipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    if (taken.add(pipe ? file : file.toRealPath())) {
      files.add(file);
    } else {
      warnings.add(file + ": passed over: it is given twice");
    }
  }

  private boolean search(Path folder) throws IOException {
    List<Path> folders = new ArrayList<>();
    List<Path> candidates = new ArrayList<>();
    for (Path entry : visibleEntries(folder)) {
      boolean inner = Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && isFolderOfLogs(entry);
      (inner ? folders : candidates).add(entry);
    }
    List<Optional<String>> reasons =
        Parallel.map(candidates, file -> Optional.ofNullable(whyNotALog(file)));
    boolean any = false;
    for (int i = 0; i < candidates.size(); i++) {
      if (reasons.get(i).isEmpty()) {
        take(candidates.get(i));
        any = true;
      } else {
        warnings.add(candidates.get(i) + ": passed over: " + reasons.get(i).get());
      }
    }
    boolean hasOwn = any;
    for (Path inner : folders) {
      if (hasOwn) {
        warnings.add(
            inner + ": passed over: it is a folder beside the logs; name it to have it read");
      } else {
        any |= search(inner);
      }
    }
    return any;
  }

  private static List<Path> visibleEntries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !nameOf(entry).startsWith(".")).sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private @Nullable String whyNotALog(Path file) {
    boolean bag = Files.isDirectory(file) && !isFolderOfLogs(file);
    if (!bag && !Files.isRegularFile(file)) {
      return "it is not an ordinary file";
    }
    if (DOCUMENT.matcher(nameOf(file)).matches()) {
      return "it is a document";
    }
    if (!bag && isOurOutput(file)) {
      return "it is a result of emap";
    }
    try (LogReader reader = LogReader.open(LogSource.of(file), options)) {
      if (!reader.reading().mayHavePositions()) {
        return "it has no latitude and longitude columns";
      }
      // GPX may be only waypoints, JSON anything, and a receiver's log without a fix.
      reader.next();
      return null;
    } catch (EmapException e) {
      if (e.getCause() instanceof NotALog other) {
        return other.getMessage();
      }
      throw e;
    }
  }

  /** Whether it begins as only our exports, lists of changes, tracks and residuals do. */
  private static boolean isOurOutput(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return head.contains("\"curvature_rate\"")
          || head.contains("\"properties\":{\"change\":")
          || head.contains(",mu_lo,lppl,")
          || head.startsWith("file,line,lat,lon,fate,");
    } catch (IOException e) {
      throw EmapException.of(file, e);
    }
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
