package org.hoverplan.io.internal.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.EOFException;
import java.util.function.Supplier;
import org.hoverplan.BadInputException;

/** Turns what goes wrong while a file is read into messages. */
public final class ReadFailures {
  private ReadFailures() {}

  /** Does work on a file, whose name then heads the message if the work passes a limit. */
  public static <T> T withinLimits(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputLimits.Exceeded e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(name + ": " + InputLimits.tooLargeForHeap().getMessage(), e);
    }
  }

  /** The message for a file that begins as its format should and then fails. */
  public static BadInputException damaged(String name, Exception e) {
    if (e instanceof StreamConstraintsException limit) {
      String which = limit.getOriginalMessage().replaceFirst(", from `.*", ")");
      return new BadInputException(
          name + " is past a limit that no real map reaches. " + which + ".", e);
    }
    if (String.valueOf(e.getMessage()).contains("maxElementDepth")) {
      return new BadInputException(name + ": " + InputLimits.nestedTooDeeply().getMessage(), e);
    }
    String place = "";
    String reason = e.getMessage();
    if (e instanceof JsonProcessingException json) {
      place = json.getLocation() == null ? "" : " at line " + json.getLocation().getLineNr();
      reason = json.getOriginalMessage().replaceFirst("(?s)[ ,(]*(start marker|\\(for ).*", "");
    } else if (e instanceof EOFException || reason == null) {
      reason = "it ends too soon";
    }
    return new BadInputException(
        "%s is damaged or truncated%s: %s. Download or export it again."
            .formatted(name, place, reason.replaceAll("\\s+", " ").replaceFirst("\\.$", "")),
        e);
  }
}
