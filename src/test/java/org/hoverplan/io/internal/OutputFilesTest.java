package org.hoverplan.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  /** Above any system's largest process id. */
  private static final String OF_A_DEAD_PROCESS = ".hoverplan-99999999-";

  @TempDir Path folder;

  @Test
  void whenOneFileCannotBeReplacedNoneIs() throws IOException {
    Files.writeString(folder.resolve("a"), "old a");
    Files.writeString(folder.resolve("c"), "old c");
    try (OutputFiles files = new OutputFiles()) {
      files.addText(folder.resolve("a"), "new a");
      files.addText(folder.resolve("b"), "new b");
      files.add(folder.resolve("c"), draftThatIsNeverWritten -> {});

      assertThatThrownBy(files::commit)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(
              folder.resolve("c").toString(), "close it", "No file was changed");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "c");
    assertThat(folder.resolve("a")).hasContent("old a");
    assertThat(folder.resolve("c")).hasContent("old c");
  }

  @Test
  void whatAKillLeftIsClearedAndWorkInHandIsNot() throws IOException {
    Files.writeString(folder.resolve(OF_A_DEAD_PROCESS + "new-a"), "half");
    Path backup = Files.writeString(folder.resolve(OF_A_DEAD_PROCESS + "old-b"), "old b");
    Files.setLastModifiedTime(backup, FileTime.fromMillis(0));
    String ofAnotherMachine = OF_A_DEAD_PROCESS + "new-c";
    Files.writeString(folder.resolve(ofAnotherMachine), "half");

    OutputFiles.replace(folder.resolve("a"), draft -> Files.writeString(draft, "new a"));

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", ofAnotherMachine);
    assertThat(folder.resolve("b")).hasContent("old b");
  }

  @Test
  void aFileThatACommandReadIsSparedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "mine");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder).resolve("input");
    Runnable readThenWrite =
        () -> {
          TextFiles.read(input);
          OutputFiles.replace(link, draft -> Files.writeString(draft, "output"));
        };

    assertThatThrownBy(() -> OutputFiles.sparingInputs(List.of(), readThenWrite))
        .hasMessageContaining("is an input");
    assertThat(input).hasContent("mine");
    readThenWrite.run();
    assertThat(input).hasContent("output");
  }

  @Test
  void aSymbolicLinkIsWrittenThrough() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("old"), "old");
    for (String name : List.of("old", "new")) {
      Path link = Files.createSymbolicLink(folder.resolve(name), Path.of("data", name));
      OutputFiles.replace(link, draft -> Files.writeString(draft, "output"));
      assertThat(link).isSymbolicLink();
      assertThat(data.resolve(name)).hasContent("output");
    }
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> OutputFiles.replace(loop, draft -> {}))
        .hasMessageContaining("form a loop");
  }

  @Test
  void aLinkToAMissingFolderIsRefusedBeforeTheWork() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("missing"));
    assertThatThrownBy(() -> OutputFiles.requireFolder(link.resolve("inside")))
        .hasMessageContaining("a link to a folder that does not exist");
    Files.createDirectory(folder.resolve("missing"));
    OutputFiles.requireFolder(link.resolve("inside"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPipeTakesAFileThatWasWrittenOutOfOrder() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("timeout", "20", "cat", pipe.toString()).start();
    OutputFiles.replace(
        pipe,
        draft -> {
          try (RandomAccessFile file = new RandomAccessFile(draft.toFile(), "rw")) {
            file.writeBytes("?utput");
            file.seek(0);
            file.writeBytes("o");
          }
        });
    assertThat(reader.getInputStream()).hasContent("output");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  void ctrlCLeavesNoDraft() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                EndlessWriter.class.getName(),
                folder.resolve("a").toString())
            .start();
    assertThat(writer.getInputStream().read()).isEqualTo('!');
    assertThat(folder).isNotEmptyDirectory();

    writer.toHandle().destroy();
    writer.waitFor();

    assertThat(folder).isEmptyDirectory();
  }

  /** Begins a file, says so, and waits. */
  static final class EndlessWriter {
    public static void main(String[] args) {
      OutputFiles.replace(
          Path.of(args[0]),
          draft -> {
            Files.writeString(draft, "half");
            System.out.println("!");
            System.in.readAllBytes();
          });
    }
  }
}
