package org.hoverplan.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hoverplan.report.internal.page.Markup.escape;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.report.internal.Colours;

/** A page that needs no other file, and no network. All text given to it is escaped. */
@Door
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%6$s'">
      <title>%1$s - Hoverplan</title>
      <style>
      %3$s</style>
      </head>
      <body>
      <header><h1>%1$s</h1><p>%2$s</p></header>
      <main>
      %4$s</main>
      %5$s</body>
      </html>
      """;

  /** On a phone, a wide table of so few rows shows each as a block. A longer one scrolls. */
  private static final int MOST_STACKED_ROWS = 9;

  private final String title;
  private final String subtitle;
  private final StringBuilder body = new StringBuilder();
  private final List<Figure> figures = new ArrayList<>();
  private boolean hasMap;

  /** A drawing that is yet to be drawn, and where in the body it goes: -1 for nowhere. */
  private record Figure(String name, Drawing drawing, int offset) {}

  /** A headline figure. */
  public record Tile(String label, String value, String detail) {}

  /** A reader's question. The first paragraph answers it, and the rest add to that. */
  public record Answer(String question, List<String> paragraphs) {}

  /** One part of a whole, in a bar. */
  public record Part(String label, double amount, Color colour) {}

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  public void heading(String text) {
    body.append("<h2>").append(escape(text)).append("</h2>\n");
  }

  /** Puts what {@code content} adds to this page on a sheet of paper of its own. */
  public void sheet(String heading, Runnable content) {
    body.append("<article class=\"sheet\">");
    heading(heading);
    content.run();
    body.append("</article>\n");
  }

  public void paragraph(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
  }

  public void answers(List<Answer> answers) {
    body.append("<div class=\"answers\">\n");
    for (Answer answer : answers) {
      open("answer", answer.question());
      answer.paragraphs().forEach(this::paragraph);
      close("");
    }
    body.append("</div>\n");
  }

  public void bar(List<Part> parts) {
    body.append("<section><div class=\"bar\">");
    for (Part part : parts) {
      body.append(
          Markup.line(
              "<i style=\"flex:%s;background:%s\"></i>",
              part.amount(), Colours.hex(part.colour())));
    }
    body.append("</div><ul class=\"legend\">");
    for (Part part : parts) {
      body.append(
          Markup.line(
              "<li><i style=\"background:%s\"></i>%s</li>",
              Colours.hex(part.colour()), escape(part.label())));
    }
    body.append("</ul></section>\n");
  }

  /** Shown on the page's whole width. Its ids begin with the name. */
  public void map(String name, String heading, ZoomMap map, String caption) {
    hasMap = true;
    body.append(
        "<figure class=\"map\"><h3>%s</h3>\n%s<figcaption>%s</figcaption></figure>\n"
            .formatted(
                escape(heading), map.html(name), escape((caption + " " + map.credit()).strip())));
  }

  /** Saved as charts/NAME.svg, and not shown. */
  public void chartFile(String name, Drawing drawing) {
    figures.add(new Figure(name, drawing, -1));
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
    boolean stacks = rows.size() > 1 && rows.size() <= MOST_STACKED_ROWS && rows.get(0).size() > 5;
    open(stacks ? style + " stacks" : style, heading);
    body.append("<table>\n");
    for (int row = 0; row < rows.size(); row++) {
      String cell =
          row == 0 ? "<th>%s</th>" : stacks ? "<td data-label=\"%2$s\">%1$s</td>" : "<td>%s</td>";
      body.append("<tr>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        body.append(
            cell.formatted(
                escape(rows.get(row).get(column)), stacks ? escape(rows.get(0).get(column)) : ""));
      }
      body.append("</tr>\n");
    }
    body.append("</table>");
    close(caption);
  }

  /** Shows nothing if there are none. */
  public void notes(List<String> notes) {
    addList("notes", "Warnings and notes", notes);
  }

  /** What bears on safety. Shows nothing if there is none. */
  public void cautions(List<String> cautions) {
    addList("cautions", "Before you fly", cautions);
  }

  /** Shows nothing if there are no items. */
  public void list(String heading, List<String> items) {
    addList("wide", heading, items);
  }

  private void addList(String style, String heading, List<String> items) {
    List<String> shown = items.stream().filter(item -> !item.isEmpty()).distinct().toList();
    if (!shown.isEmpty()) {
      open(style, heading);
      body.append("<ul>\n");
      shown.forEach(item -> body.append("<li>").append(escape(item)).append("</li>\n"));
      body.append("</ul>");
      close("");
    }
  }

  public void code(String heading, String code, String caption) {
    open("wide", heading);
    body.append("<pre>").append(escape(code)).append("</pre>");
    close(caption);
  }

  /** Adds report.html and charts/. */
  public void addTo(OutputFiles files, Path folder) {
    files.addText(
        folder.resolve("report.html"),
        html(
            (name, svg) ->
                files.addText(folder.resolve("charts").resolve(name + ".svg"), svg + "\n")));
  }

  /** The page alone. */
  public String html() {
    return html((name, svg) -> {});
  }

  private String html(BiConsumer<String, String> charts) {
    String[] svgs = new String[figures.size()];
    Parallel.forEach(
        svgs.length, i -> svgs[i] = figures.get(i).drawing().svg(figures.get(i).name()));
    StringBuilder whole = new StringBuilder(body);
    for (int i = svgs.length - 1; i >= 0; i--) {
      if (figures.get(i).offset() >= 0) {
        whole.insert(figures.get(i).offset(), svgs[i]);
      }
      charts.accept(figures.get(i).name(), svgs[i]);
    }
    // A browser hashes the script with plain line feeds, whatever the file had.
    String script = resource("map.js").replace("\r", "");
    return FRAME.formatted(
        escape(title),
        escape(subtitle),
        resource("report.css"),
        whole,
        hasMap ? "<script>" + script + "</script>\n" : "",
        sha256(script));
  }

  /** The page's policy lets no script run but the one with this hash. */
  private static String sha256(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private void open(String style, String heading) {
    body.append("<section class=\"%s\"><h3>%s</h3>\n".formatted(style, escape(heading)));
  }

  private void close(String caption) {
    body.append(caption.isBlank() ? "" : "<p>" + escape(caption) + "</p>").append("</section>\n");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
