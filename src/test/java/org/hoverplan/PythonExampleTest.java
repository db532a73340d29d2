package org.hoverplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;

/** Runs the JPype example of docs/extending.md, with Debian's Python. */
class PythonExampleTest {
  @Test
  void numPyArraysGetTheAnswersOfSingleLinks() throws Exception {
    Requires.that(
        Files.exists(Path.of("/usr/lib/python3/dist-packages/jpype")),
        "python3-jpype is not installed");
    Matcher example =
        Pattern.compile("(?s)```python\n(import jpype.*?)```")
            .matcher(Files.readString(Path.of("docs/extending.md")));
    assertThat(example.find()).isTrue();
    String script =
        example.group(1).replace("target/hoverplan.jar", System.getProperty("java.class.path"))
            + """
        print(clear.dtype, clear.shape, 0 < clear.sum() < len(clear))
        print(clear[::50].tolist() == [sight.isClear(*user, *drone) for user in users[::50]])
        """;
    String out =
        Tools.runOn(
            script, "env", "JAVA_HOME=" + System.getProperty("java.home"), "/usr/bin/python3", "-");
    assertThat(out).contains("see the drone").endsWith("bool (100000,) True\nTrue\n");
  }
}
