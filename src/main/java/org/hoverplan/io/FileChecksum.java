package org.hoverplan.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;

/** Tells whether an input is still as it was. */
final class FileChecksum {
  private FileChecksum() {}

  /** The file's SHA-256. A Shapefile's covers its .dbf too, which holds the heights. */
  static String of(Path file) {
    List<Path> parts = new ArrayList<>(List.of(file));
    Path table =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceAll("\\.shp$", ".dbf"));
    if (!table.equals(file) && Files.exists(table)) {
      parts.add(table);
    }
    try {
      if (Files.isDirectory(file)) {
        try (Stream<Path> inside = Files.list(file)) {
          inside.sorted().forEach(parts::add);
        }
      }
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path part : parts) {
        if (Files.isRegularFile(part)) {
          try (InputStream in = new DigestInputStream(Files.newInputStream(part), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
