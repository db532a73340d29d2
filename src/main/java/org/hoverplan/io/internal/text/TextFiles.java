package org.hoverplan.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.FilesRead;

/**
 * The one place that decodes text. A byte-order mark is obeyed and dropped, and UTF-16 is known
 * without one too. All else is UTF-8, in which bytes that are not UTF-8 are read as Windows-1252.
 */
public final class TextFiles {
  /** The deepest that JSON, XML or WKT may nest. */
  public static final int NESTING = 100;

  private static final int HEAD_BYTES = 512;
  private static final int MOST_CHARS = 16 << 20;

  private TextFiles() {}

  /** The whole of a small file, such as a scenario. It is never blank. */
  public static String read(Path file) {
    StringBuilder text = new StringBuilder();
    try (Reader reader = open(file)) {
      char[] chunk = new char[8192];
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        if (text.append(chunk, 0, count).length() > MOST_CHARS) {
          throw new BadInputException(
              file + " is over 16 MB, too large for a file of this kind. Check the path.");
        }
      }
    } catch (IOException e) {
      throw cannotRead(file.toString(), e);
    }
    if (text.toString().isBlank()) {
      throw empty(file.toString());
    }
    return text.toString();
  }

  /** Streams a file, or says why it cannot be read as text. */
  public static Reader open(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Name a file in it.");
    }
    FilesRead.add(file);
    try {
      InputStream in = Files.newInputStream(file);
      try {
        return reader(in, file.toString());
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw cannotRead(file.toString(), e);
    }
  }

  /** Decodes a stream, which the reader then owns. Empty and binary ones are refused by name. */
  public static Reader reader(InputStream stream, String name) throws IOException {
    InputStream in = new BufferedInputStream(new Unsized(stream));
    in.mark(HEAD_BYTES);
    String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    in.reset();
    if (head.isEmpty()) {
      throw empty(name);
    }
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return new InputStreamReader(in, Charset.forName("UTF-32"));
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      in.skipNBytes(2);
      return new InputStreamReader(in, head.charAt(0) == 0xff ? UTF_16LE : UTF_16BE);
    }
    refuseKnownBinary(head, name);
    Optional<Charset> wide = unmarkedUtf16(head);
    if (wide.isPresent()) {
      return new InputStreamReader(in, wide.get());
    }
    if (head.indexOf(0) >= 0) {
      throw new BadInputException(
          name + " is not a text file: it holds NUL bytes. Check the path.");
    }
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      in.skipNBytes(3);
    }
    return new LenientUtf8Reader(in);
  }

  /** Whether one of this class's readers has so far had to assume Windows-1252. */
  public static boolean assumedCodePage(Reader reader) {
    return reader instanceof LenientUtf8Reader lenient && lenient.assumedCodePage();
  }

  /** The message for a failed read. */
  public static BadInputException cannotRead(String name, IOException e) {
    if (e instanceof NoSuchFileException) {
      return new BadInputException(name + " does not exist. Check the path.", e);
    }
    String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new BadInputException("Cannot read " + name + ": " + reason + ".", e);
  }

  public static BadInputException empty(String name) {
    return new BadInputException(name + " is empty. Check that it was saved or copied whole.");
  }

  private static void refuseKnownBinary(String head, String name) {
    if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\21\u00e0")) {
      throw new BadInputException(
          name + " is a workbook or an archive, not text. Save it as \"CSV UTF-8\", or unpack it.");
    }
    if (head.startsWith("\37\u008b")) {
      throw new BadInputException(name + " is compressed with gzip. Unpack it first.");
    }
    if (head.startsWith("{\\rtf") || head.startsWith("%PDF-")) {
      throw new BadInputException(name + " is a formatted document. Save it as plain text.");
    }
  }

  /** ASCII in UTF-16 has a zero in every second byte, and hardly any in the others. */
  private static Optional<Charset> unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= head.length() / 8 || Math.min(zeros[0], zeros[1]) > most / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] == most ? UTF_16LE : UTF_16BE);
  }

  /** Hides {@code available()}, which throws on a pipe opened by path, such as /dev/stdin. */
  private static final class Unsized extends FilterInputStream {
    Unsized(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  /**
   * Like {@link #reader(InputStream, String)}, in an encoding that the user named. A byte-order
   * mark overrides it.
   */
  public static Reader reader(InputStream stream, String name, Charset encoding)
      throws IOException {
    InputStream in = new BufferedInputStream(new Unsized(stream));
    in.mark(3);
    String head = new String(in.readNBytes(3), ISO_8859_1);
    in.reset();
    boolean marked =
        Stream.of("\u00ef\u00bb\u00bf", "\u00ff\u00fe", "\u00fe\u00ff").anyMatch(head::startsWith);
    return marked ? reader(in, name) : new InputStreamReader(in, encoding);
  }

  /** The encoding with this name or code page number, as a .cpg file or a user gives it. */
  public static Optional<Charset> charset(String name) {
    String page =
        name.strip()
            .replaceFirst("(?i)^(ANSI|OEM) ", "")
            .replace("65001", "UTF-8")
            .replaceFirst("^8859-?", "ISO-8859-");
    return Stream.of("windows-" + page, "x-windows-" + page, page, "cp" + page)
        .filter(each -> each.matches("\\w[\\w-]*") && Charset.isSupported(each))
        .findFirst()
        .map(Charset::forName);
  }
}
