package org.hoverplan.study.internal.reproduce;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.internal.OutputFiles;

/** A paper's report, with what it has to say on the terminal. */
@Door
public record Reproduction(List<Claim> claims, List<String> notes, List<String> warnings) {
  private static final List<Paper> PAPERS =
      List.of(
          new DistributedMechanismPaper(),
          new FairSubchannelsPaper(),
          new LearnAsYouFlyPaper(),
          new MapBasedRelaysPaper(),
          new OptimalAndGreedyPaper());

  /**
   * What to reproduce.
   *
   * @param paper one of the {@link #papers}
   * @param scenario the paper's own
   * @param changes keys that replace the scenario's, which the report lists
   */
  public record Request(
      String paper, Scenario scenario, Map<String, String> changes, int seeds, int threads) {}

  /** Something that the paper states, beside what our runs give. */
  public record Claim(String subject, String paper, String ours) {}

  /** The papers, each named as its scenario file is. */
  public static List<String> papers() {
    return PAPERS.stream().map(paper -> paper.name).toList();
  }

  /**
   * Makes the paper's runs, and adds report.html, claims.csv and charts/. Each comparison has a
   * folder of its own there, from which a second call resumes.
   */
  public static Reproduction run(
      Request request, Path folder, OutputFiles files, Progress progress) {
    Paper paper = PAPERS.get(papers().indexOf(request.paper()));
    PaperRuns runs = new PaperRuns(request, folder, files, progress);
    PaperPage page = new PaperPage(paper, runs, request.changes());
    Parallel.limit(request.threads(), () -> paper.reproduce(runs, page));
    page.addTo(files, folder);
    return new Reproduction(page.claims(), runs.notes(), runs.warnings());
  }
}
