package org.hoverplan.report.internal.reproduce;

/** One paper's experiments, and the figures and tables that it makes of them. */
interface Paper {
  /** The name of its scenario file, without the extension. */
  String name();

  String title();

  String authors();

  /** Makes the runs, and adds the claims and then the figures, in the paper's order. */
  void reproduce(PaperRuns runs, PaperPage page);
}
