package org.hoverplan.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hoverplan.report.internal.page.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.internal.OutputFiles;

/** A report.html that needs no other file. All text given to it is escaped. */
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>%1$s - Hoverplan</title>
      <style>
      %3$s</style>
      </head>
      <body>
      <header><h1>%1$s</h1><p>%2$s</p></header>
      <main>
      %4$s</main>
      </body>
      </html>
      """;

  private final String title;
  private final String subtitle;
  private final StringBuilder body = new StringBuilder();
  private final List<Figure> figures = new ArrayList<>();

  /** A drawing that is yet to be drawn, and where in the body it goes. */
  private record Figure(String name, Drawing drawing, int offset) {}

  /** A headline figure. */
  public record Tile(String label, String value, String detail) {}

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  public void heading(String text) {
    body.append("<h2>").append(escape(text)).append("</h2>\n");
  }

  public void tiles(List<Tile> tiles) {
    body.append("<div class=\"tiles\">\n");
    for (Tile tile : tiles) {
      body.append(
          "<div><span>%s</span><b>%s</b><small>%s</small></div>\n"
              .formatted(escape(tile.label()), escape(tile.value()), escape(tile.detail())));
    }
    body.append("</div>\n");
  }

  /** Shown on half the page's width, and saved as charts/NAME.svg. */
  public void figure(String name, String heading, Drawing drawing, String caption) {
    body.append("<figure class=\"half\"><h3>").append(escape(heading)).append("</h3>\n");
    figures.add(new Figure(name, drawing, body.length()));
    body.append("\n<figcaption>").append(escape(caption)).append("</figcaption></figure>\n");
  }

  public void picture(String heading, byte[] png) {
    body.append(
        "<figure><h3>%1$s</h3><img alt=\"%1$s\" src=\"%2$s\"></figure>\n"
            .formatted(escape(heading), Markup.dataUri(png)));
  }

  /** The first row is the header. */
  public void table(String heading, List<List<String>> rows, boolean half, String caption) {
    addTable(heading, rows, half ? "half" : "wide", caption);
  }

  /** The same at full width, with cells of words, which are set to the left. */
  public void textTable(String heading, List<List<String>> rows, String caption) {
    addTable(heading, rows, "words", caption);
  }

  private void addTable(String heading, List<List<String>> rows, String style, String caption) {
    open(style, heading);
    body.append("<table>\n");
    for (int row = 0; row < rows.size(); row++) {
      String cell = row == 0 ? "<th>%s</th>" : "<td>%s</td>";
      body.append("<tr>");
      rows.get(row).forEach(text -> body.append(cell.formatted(escape(text))));
      body.append("</tr>\n");
    }
    body.append("</table>");
    close(caption);
  }

  /** Shows nothing if there are none. */
  public void notes(List<String> notes) {
    if (notes.stream().anyMatch(note -> !note.isEmpty())) {
      open("notes", "Warnings and notes");
      body.append("<ul>\n");
      notes.stream()
          .filter(note -> !note.isEmpty())
          .forEach(note -> body.append("<li>").append(escape(note)).append("</li>\n"));
      body.append("</ul>");
      close("");
    }
  }

  public void code(String heading, String code, String caption) {
    open("wide", heading);
    body.append("<pre>").append(escape(code)).append("</pre>");
    close(caption);
  }

  public void addTo(OutputFiles files, Path folder) {
    String[] svgs = new String[figures.size()];
    Parallel.forEach(
        svgs.length, i -> svgs[i] = figures.get(i).drawing().svg(figures.get(i).name()));
    StringBuilder whole = new StringBuilder(body);
    for (int i = svgs.length - 1; i >= 0; i--) {
      whole.insert(figures.get(i).offset(), svgs[i]);
      files.addText(
          folder.resolve("charts").resolve(figures.get(i).name() + ".svg"), svgs[i] + "\n");
    }
    files.addText(
        folder.resolve("report.html"),
        FRAME.formatted(escape(title), escape(subtitle), styleSheet(), whole));
  }

  private void open(String style, String heading) {
    body.append("<section class=\"%s\"><h3>%s</h3>\n".formatted(style, escape(heading)));
  }

  private void close(String caption) {
    body.append(caption.isBlank() ? "" : "<p>" + escape(caption) + "</p>").append("</section>\n");
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
