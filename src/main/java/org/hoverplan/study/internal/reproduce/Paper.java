package org.hoverplan.study.internal.reproduce;

/** One paper's experiments, and the figures and tables that it makes of them. */
abstract class Paper {
  /** The name of its scenario file, without the extension. */
  final String name;

  final String title;
  final String authors;

  Paper(String name, String title, String authors) {
    this.name = name;
    this.title = title;
    this.authors = authors;
  }

  /** Makes the runs, and adds the claims and then the figures, in the paper's order. */
  abstract void reproduce(PaperRuns runs, PaperPage page);
}
