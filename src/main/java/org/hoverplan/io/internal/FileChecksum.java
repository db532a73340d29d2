package org.hoverplan.io.internal;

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
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.text.TextFiles;

/** Tells whether an input is still as it was. */
public final class FileChecksum {
  private FileChecksum() {}

  /**
   * The file's SHA-256. A Shapefile's covers its .dbf too, which holds the heights. A folder's
   * covers its files, or with none, those of the folders in it.
   */
  public static String of(Path file) {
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
        if (parts.stream().noneMatch(Files::isRegularFile)) {
          try (Stream<Path> tiles = Files.walk(file)) {
            tiles.sorted().forEach(parts::add);
          }
        }
      }
      MessageDigest digest = sha256();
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
    }
  }

  /**
   * Whether the file has this checksum, or had it before it was given ground layers, as the demo
   * city was.
   */
  public static boolean matches(String checksum, Path file) {
    try {
      return checksum.equals(of(file))
          || CityFileLayout.withoutGround(file)
              .map(bytes -> HexFormat.of().formatHex(sha256().digest(bytes)))
              .equals(Optional.of(checksum));
    } catch (IOException e) {
      throw TextFiles.cannotRead(file.toString(), e);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
