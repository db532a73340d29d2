package org.hoverplan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps the class-data sharing archive from which the launchers start Java.
 *
 * <p>The first time that a kind of command runs, the launcher has Java list the classes that it
 * loads. If it succeeds, another process then dumps the classes of all such lists. Nothing waits
 * for that, and whatever goes wrong only leaves later starts as slow as they were.
 */
final class ClassArchive {
  // The launchers know these names too.
  private static final String ARCHIVE = "hoverplan.jsa";

  private static final String LIST = ".classes";
  private static final String RECORDING = "hoverplan.classList";

  private static final String IN_USE = "hoverplan.classArchive";
  private static final String ARCHIVED = "archived.txt";

  private static final String DRAFT = ".tmp";

  /** Fewer new classes than this are not worth another dump. */
  private static final int LEAST_NEW = 100;

  /** Each build and each Java has a folder, of about 50 MB. */
  private static final int FOLDERS_KEPT = 3;

  private static final Pattern FOLDER_NAME = Pattern.compile("classes-[\\w-]+");
  private static final Pattern ENTRY = Pattern.compile("([\\w/$]+)(?: id: \\d+)?|(@lambda-.*)");

  private final Path folder;

  private ClassArchive(Path folder) {
    this.folder = folder;
  }

  /** Call it as a command ends. The list that it recorded, if any, is named KIND.NUMBER.tmp. */
  static void afterCommand(boolean succeeded) {
    String recorded = System.getProperty(RECORDING, "");
    String given = System.getProperty(IN_USE, "");
    try {
      if (!recorded.isEmpty()) {
        new File(recorded).deleteOnExit();
      }
      if (!recorded.isEmpty() && succeeded) {
        Path list = Path.of(recorded.replaceFirst("\\.\\d+\\.tmp$", LIST));
        boolean isNew = !Files.exists(list);
        Files.copy(Path.of(recorded), list, StandardCopyOption.REPLACE_EXISTING);
        startUpdate(list, isNew);
      } else if (!given.isEmpty() && !System.getProperty("java.vm.info", "").contains("sharing")) {
        startUpdate(Path.of(given), false);
      }
    } catch (IOException | RuntimeException e) {
      // The cache is full or gone.
    }
  }

  /** Only a new list is worth waiting behind an update that is under way. */
  private static void startUpdate(Path fileInFolder, boolean wait) throws IOException {
    java(
            "-Xmx64m",
            "-XX:TieredStopAtLevel=1",
            ClassArchive.class.getName(),
            fileInFolder.resolveSibling("").toString(),
            String.valueOf(wait))
        .start();
  }

  /** Brings the archive in a folder up to date. The second argument says whether to wait. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ClassArchive archive = new ClassArchive(Path.of(args[0]));
    try (FileChannel file =
        FileChannel.open(
            archive.folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if ((Boolean.parseBoolean(args[1]) ? file.lock() : file.tryLock()) != null) {
        archive.deleteStale();
        archive.update();
      }
    }
  }

  /** The entries of every recorded list, once each, less what ties a list to one run. */
  private Set<String> wanted() throws IOException {
    Set<String> entries = new LinkedHashSet<>();
    for (Path list : files(folder, LIST)) {
      String text = Files.readString(list, ISO_8859_1);
      text.substring(0, text.lastIndexOf('\n') + 1)
          .lines()
          .map(ENTRY::matcher)
          .filter(Matcher::matches)
          .forEach(entry -> entries.add(entry.group(entry.group(1) == null ? 2 : 1)));
    }
    return entries;
  }

  private void update() throws IOException, InterruptedException {
    Set<String> wanted = wanted();
    Path archived = folder.resolve(ARCHIVED);
    if (Files.exists(archived)
        && wanted.size() < Files.readAllLines(archived).size() + LEAST_NEW
        && isUsable()) {
      return;
    }
    Path list = Files.write(folder.resolve(ARCHIVED + DRAFT), wanted);
    Path draft = folder.resolve(ARCHIVE + DRAFT);
    try {
      if (java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft)
              .start()
              .waitFor()
          == 0) {
        draft.toFile().setWritable(true); // Windows replaces no file that is read-only.
        Files.move(draft, folder.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.deleteIfExists(folder.resolve(ARCHIVE));
      }
    } finally {
      draft.toFile().delete();
      // Even after a failure, so that not every run tries again.
      Files.move(list, archived, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /**
   * It is not if it is damaged, or if Java or a jar has changed in a way that the launcher missed.
   */
  private boolean isUsable() throws IOException, InterruptedException {
    return java(
                "-Xshare:on",
                "-XX:+VerifySharedSpaces",
                "-XX:SharedArchiveFile=" + folder.resolve(ARCHIVE),
                "-version")
            .start()
            .waitFor()
        == 0;
  }

  /** Lists that killed runs left, and the folders of earlier builds. */
  private void deleteStale() throws IOException {
    long dayAgo = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
    files(folder, DRAFT).stream()
        .map(Path::toFile)
        .filter(file -> file.lastModified() < dayAgo)
        .forEach(File::delete);
    List<Path> older =
        files(folder.resolveSibling(""), "").stream()
            .filter(
                other ->
                    !other.equals(folder)
                        && Files.isDirectory(other)
                        && FOLDER_NAME.matcher(String.valueOf(other.getFileName())).matches())
            .sorted(Comparator.comparingLong(other -> -other.toFile().lastModified()))
            .skip(FOLDERS_KEPT - 1)
            .toList();
    for (Path other : older) {
      files(other, "").forEach(file -> file.toFile().delete());
      other.toFile().delete();
    }
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** This Java on this class path, holding none of the command's streams open. */
  private static ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(Path.of("/usr/bin/nice"))) {
      command.add("/usr/bin/nice");
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:+SuppressFatalErrorMessage", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
  }
}
