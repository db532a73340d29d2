package org.hoverplan.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;

/** The standard streams: UTF-8 in files and pipes, and a console's own code page on a console. */
public final class Terminal {
  private static final Map<Character, String> PLAIN =
      Map.of('©', "(c)", '²', "2", '×', "x", '°', " deg", '±', "+/-", '–', "-");

  private Terminal() {}

  /** Whether a person watches standard error. The shell's launcher knows; Java can only guess. */
  static boolean showsErrors() {
    String told = System.getProperty("hoverplan.terminal");
    return told != null
        ? Boolean.parseBoolean(told)
        : System.getProperty("sun.stderr.encoding") != null || hasConsole();
  }

  /** {@code name} is "stdout" or "stderr". */
  public static Writer writer(OutputStream stream, String name) {
    return writer(stream, charsetOf(name));
  }

  /** Spells out the signs that the character set lacks. */
  static Writer writer(OutputStream stream, Charset charset) {
    Writer encoding = new OutputStreamWriter(stream, charset);
    if (charset.equals(UTF_8)) {
      return encoding;
    }
    CharsetEncoder encoder = charset.newEncoder();
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
          String typed = String.valueOf(text[i]);
          encoding.write(encoder.canEncode(text[i]) ? typed : PLAIN.getOrDefault(text[i], typed));
        }
      }

      @Override
      public void flush() throws IOException {
        encoding.flush();
      }

      @Override
      public void close() throws IOException {
        encoding.close();
      }
    };
  }

  /** Java 17 names an encoding only for a console. Later ones name the system's for a file too. */
  private static Charset charsetOf(String stream) {
    String name = System.getProperty("sun." + stream + ".encoding");
    String modern = System.getProperty(stream + ".encoding", UTF_8.name());
    if (name == null
        && !modern.equals(UTF_8.name())
        && (!modern.equals(System.getProperty("native.encoding")) || hasConsole())) {
      name = modern;
    }
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  /** From Java 22, a console may exist for streams that are redirected, and says so when asked. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
