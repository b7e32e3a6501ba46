package org.jointdep.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The rating scales that scales.txt lists, which is read when text is first judged. */
final class ScaleWords {
  /** Each scale's wordings, with their steps. */
  static final List<Map<String, Double>> ENGLISH = new ArrayList<>();

  /** The scales of other languages, whose wordings are {@link #folded}. */
  static final List<Map<String, Double>> OTHERS = new ArrayList<>();

  static final Set<String> NO_ANSWER = new HashSet<>();

  static {
    try (InputStream in = ScaleWords.class.getResourceAsStream("scales.txt")) {
      new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .forEach(ScaleWords::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ScaleWords() {}

  private static void add(String line) {
    String steps = line.substring(line.indexOf(' ') + 1);
    if (line.charAt(2) == '?') {
      NO_ANSWER.addAll(Scales.steps(steps).keySet());
    } else if (line.startsWith("en")) {
      ENGLISH.add(Scales.steps(steps));
    } else {
      OTHERS.add(Scales.steps(stems(steps)));
    }
  }

  /** A key without its accents, its punctuation and the endings that mark gender. */
  static String folded(String key) {
    String text = key;
    for (String ending : List.of("/a", "/o", "(a)", "(e)", "·e")) {
      text = (text + " ").replace(ending + " ", " ").strip();
    }
    return stems(Wording.oneLine(text.replace(',', ' ').replace('/', ' ').replace('-', ' ')));
  }

  private static String stems(String text) {
    StringBuilder stems = new StringBuilder();
    int letters = 0;
    for (char c : (Normalizer.normalize(text, Normalizer.Form.NFD) + " ").toCharArray()) {
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        boolean ends = !Character.isLetter(c);
        if (ends && letters > 3 && "aeoy".indexOf(stems.charAt(stems.length() - 1)) >= 0) {
          stems.setLength(stems.length() - 1);
        }
        letters = ends ? 0 : letters + 1;
        stems.append(c);
      }
    }
    return stems.toString().strip();
  }
}
