package org.hoverplan.view.internal.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Result;

/** Writes a plan for other programs to show. Neither format needs a display. */
@Door
public final class PlanExport {
  private PlanExport() {}

  /**
   * Writes KML with the coverage overlay as a PNG beside it or, if the name ends in .kmz, both in
   * one file.
   *
   * @return the overlay, if it is a file of its own
   */
  public static Optional<Path> writeKml(Result result, Path file) {
    KmlExport export = new KmlExport(result);
    if (hasExtension(file, ".kmz")) {
      OutputFiles.replace(file, draft -> writeKmz(export, draft));
      return Optional.empty();
    }
    // A link to it must need no escaping.
    String overlay =
        file.getFileName()
                .toString()
                .replaceFirst("(?i)\\.kml$", "")
                .replaceAll("[^\\p{L}\\p{N}._-]", "_")
            + "-coverage.png";
    try (OutputFiles files = new OutputFiles()) {
      files.addText(file, export.document(overlay));
      files.add(file.resolveSibling(overlay), draft -> Files.write(draft, export.overlayPng()));
      files.commit();
    }
    return Optional.of(file.resolveSibling(overlay));
  }

  /** Writes the city and the plan as one binary glTF file. */
  public static void writeGltf(Result result, Path file) {
    if (hasExtension(file, ".gltf")) {
      throw new BadInputException(
          file + " would hold binary glTF, which programs know by its name. End it in .glb.");
    }
    OutputFiles.replace(file, new GltfExport(result)::write);
  }

  private static void writeKmz(KmlExport export, Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      addEntry(zip, "doc.kml", export.document("coverage.png").getBytes(StandardCharsets.UTF_8));
      addEntry(zip, "coverage.png", export.overlayPng());
    }
  }

  /** With a fixed date, so that the same plan gives the same bytes. */
  private static void addEntry(ZipOutputStream zip, String name, byte[] content)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(content);
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
