package org.hoverplan.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** A file or a zip's entry, which is decompressed as it is read if it is gzip or bzip2. */
public final class SourceFile {
  private static final int HEAD_BYTES = 16_384;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Opens the bytes as they are stored. */
  interface Stored {
    InputStream open() throws IOException;
  }

  private final SourceFiles container;
  private final String name;
  private final String storedGdalName;
  private final long storedBytes;
  private final Stored stored;
  private @Nullable Path plainFile;

  /** The first bytes, one a character, and their text. Every reader asks for them. */
  private @Nullable String headBytes;

  private @Nullable String headText;

  SourceFile(
      SourceFiles container,
      String name,
      String storedGdalName,
      long storedBytes,
      Stored stored,
      @Nullable Path file) {
    this.container = container;
    this.name = name;
    this.storedGdalName = storedGdalName;
    this.storedBytes = storedBytes;
    this.stored = stored;
    this.plainFile = file;
  }

  public String name() {
    return name;
  }

  /** The name by which GDAL opens this file, through its zip or gzip. */
  public String gdalName() {
    return (name.toLowerCase(Locale.ROOT).endsWith(".gz") ? "/vsigzip/" : "") + storedGdalName;
  }

  /** Its size on the disk or in its zip. */
  public long storedBytes() {
    return storedBytes;
  }

  /** Its size unpacked. A packed file is read through to find it. */
  public long size() throws IOException {
    if (plainFile != null && unpackedName().equals(name)) {
      return Files.size(plainFile);
    }
    try (InputStream in = open()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  String unpackedName() {
    return name.replaceFirst("(?i)\\.(gz|bz2)$", "");
  }

  /** In lower case with no dot: "osm" for "City.OSM.gz". */
  public String extension() {
    String file = unpackedName().replaceFirst(".*[/\\\\]", "");
    return file.contains(".")
        ? file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  public boolean startsWith(String magic) {
    return headBytes().startsWith(magic);
  }

  /** The first few thousand characters, less leading space; empty if the file is not text. */
  public String head() {
    if (headText == null) {
      headText = decodedHead();
    }
    return headText;
  }

  private String decodedHead() {
    StringWriter text = new StringWriter();
    try (Reader reader =
        TextFiles.reader(new ByteArrayInputStream(headBytes().getBytes(ISO_8859_1)), name)) {
      reader.transferTo(text);
    } catch (IOException | BadInputException notText) {
      return "";
    }
    return text.toString().strip();
  }

  public InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(stored.open(), BUFFER_BYTES);
    try {
      in.mark(3);
      String magic = new String(in.readNBytes(3), ISO_8859_1);
      in.reset();
      InputStream unpacking = in;
      if (magic.startsWith("\37\u008b")) {
        unpacking = new GZIPInputStream(in, BUFFER_BYTES);
      } else if (magic.equals("BZh")) {
        unpacking = new BZip2CompressorInputStream(in, true);
      }
      return new BufferedInputStream(new Bounded(unpacking), BUFFER_BYTES);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The text, whatever its encoding. The caller closes the reader. */
  public Reader text() throws IOException {
    InputStream in = open();
    try {
      return TextFiles.reader(in, name);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** The content as a plain file, which lasts until its {@link SourceFiles} are closed. */
  public Path path() throws IOException {
    if (plainFile != null) {
      try (InputStream in = Files.newInputStream(plainFile)) {
        if (headOf(in).equals(readHead())) {
          return plainFile;
        }
      }
    }
    Path copy = container.temporaryFile();
    try (InputStream in = open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    plainFile = copy;
    return copy;
  }

  /** The file beside this one that has the same name and another extension. */
  public Optional<SourceFile> sibling(String extension) {
    return container.find(unpackedName().replaceFirst("\\.\\w+$", "") + "." + extension);
  }

  String readHead() throws IOException {
    if (headBytes == null) {
      try (InputStream in = open()) {
        headBytes = headOf(in);
      }
    }
    return headBytes;
  }

  private static String headOf(InputStream in) throws IOException {
    return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
  }

  private String headBytes() {
    try {
      return readHead();
    } catch (IOException e) {
      throw TextFiles.cannotRead(name, e);
    }
  }

  /** Stops at the limits on unpacked size. */
  private final class Bounded extends FilterInputStream {
    private long count;

    Bounded(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = super.read(target, offset, length);
      count += Math.max(0, read);
      if (Math.max(count, storedBytes) > InputLimits.UNPACKED_BYTES) {
        throw new InputLimits.Exceeded(
            "it is over 16 GB unpacked, which is the limit. Cut out the area that you need.");
      }
      if (count > InputLimits.RATIO_FREE_BYTES && count > InputLimits.PACKING_RATIO * storedBytes) {
        throw new InputLimits.Exceeded(
            "it unpacks to over "
                + InputLimits.PACKING_RATIO
                + " times its size, which is the limit. If it is a real map, unpack it first.");
      }
      return read;
    }
  }
}
