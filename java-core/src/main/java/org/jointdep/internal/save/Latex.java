package org.jointdep.internal.save;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.Manuscript.Column;
import org.jointdep.internal.present.Manuscript.Section;
import org.jointdep.internal.present.Manuscript.Span;
import org.jointdep.internal.present.Manuscript.Table;

/** A manuscript as a whole LaTeX document, whose tables need only array, booktabs and longtable. */
final class Latex {
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega"
              .split(" "));

  /** Beside Latin-1, pdfLaTeX sets these without further packages. */
  private static final String KNOWN =
      "–—‘’“”…€ĀāĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĪīĮįİıĹĺĽľŁłŃńŇňŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž";

  private static final Set<Character.UnicodeScript> EAST_ASIAN =
      Set.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.HANGUL);

  /** Without the last line, a character that the font lacks would vanish with only a warning. */
  private static final String OTHER_SCRIPTS =
      """
      % The names need XeLaTeX, and fonts that have their characters.
      \\usepackage{fontspec}
      \\IfFontExistsTF{DejaVu Serif}{\\setmainfont{DejaVu Serif}[Scale=0.82]}{}
      \\tracinglostchars=3
      """;

  /** A longer word may be broken anywhere, or it would run into the next column. */
  private static final int LONGEST_WORD = 16;

  private Latex() {}

  static String of(Manuscript manuscript) {
    PageLayout page = PageLayout.of(manuscript);
    StringBuilder body = new StringBuilder();
    manuscript.tables().forEach(table -> table(table, page.widths(table), body));
    for (Section section : manuscript.sections()) {
      body.append("\\section*{").append(section.heading()).append("}\n\n");
      section.paragraphs().forEach(paragraph -> body.append(text(paragraph)).append("\n\n"));
    }
    boolean latin = body.codePoints().allMatch(c -> c < 256 || KNOWN.indexOf(c) >= 0);
    boolean eastAsian =
        body.codePoints().mapToObj(Character.UnicodeScript::of).anyMatch(EAST_ASIAN::contains);
    return (latin ? "" : "% !TeX program = xelatex\n")
        + "\\documentclass{article}\n"
        + ("\\usepackage[a4paper,margin=2cm"
            + (page.landscape() ? ",landscape" : "")
            + "]{geometry}\n")
        + (latin ? "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n" : OTHER_SCRIPTS)
        + (eastAsian ? "\\usepackage{xeCJK}\n" : "")
        + "\\usepackage{array,booktabs,longtable}\n"
        + "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{6pt}\n\\setlength{\\emergencystretch}{3em}\n"
        + ("\\begin{document}\n\n" + body + "\\end{document}\n");
  }

  private static void table(Table table, double[] widths, StringBuilder out) {
    long whole = 0;
    StringBuilder columns = new StringBuilder();
    for (int j = 0; j < widths.length; j++) {
      whole += (long) widths[j];
      columns.append(
          table.columns().get(j).numeric() ? "\n  >{\\raggedleft" : "\n  >{\\raggedright");
      columns
          .append("\\arraybackslash}p{")
          .append((long) widths[j] - 2 * PageLayout.PADDING)
          .append("pt}");
    }
    String head = "\\toprule\n" + row(table, column -> text(column.heading())) + "\\midrule\n";
    out.append("\\begingroup\\small\\setlength{\\tabcolsep}{" + PageLayout.PADDING + "pt}");
    out.append("\\setlength{\\LTcapwidth}{").append(whole).append("pt}\n");
    out.append("\\begin{longtable}{").append(columns).append("}\n");
    out.append("\\caption{").append(text(table.caption())).append("}\\\\\n");
    out.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n");
    for (int k = 0; k < table.rows(); k++) {
      int i = k;
      out.append(row(table, column -> text(column.cells().get(i))));
    }
    out.append("\\bottomrule\n\\multicolumn{").append(widths.length).append("}{p{");
    out.append(whole - 2 * PageLayout.PADDING)
        .append("pt}}{\\footnotesize ")
        .append(text(table.note()));
    out.append("}\n\\end{longtable}\n\\endgroup\n\n");
  }

  private static String row(Table table, Function<Column, String> cell) {
    return table.columns().stream().map(cell).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String text(String marked) {
    StringBuilder out = new StringBuilder();
    for (Span span : Manuscript.spans(marked)) {
      out.append(span.italic() ? "\\textit{" : "");
      int word = 0;
      for (int c : span.text().codePoints().toArray()) {
        word = c == ' ' || c == '_' ? 0 : word + 1;
        out.append(
            span.foreign() && word > LONGEST_WORD && Character.isLetterOrDigit(c)
                ? "\\allowbreak{}"
                : "");
        out.append(character(c, span.foreign()));
      }
      out.append(span.italic() ? "}" : "");
    }
    return out.toString();
  }

  private static String character(int c, boolean foreign) {
    return switch (c) {
      case '&', '%', '$', '#', '{', '}' -> "\\" + (char) c;
      case '_' -> "\\_\\allowbreak{}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\textquotedbl{}";
      case '`' -> "\\textasciigrave{}";
      case '\'' -> foreign ? "\\textquotesingle{}" : "'";
      // After a row's end the first two would be its options, and the others join into ligatures.
      case '[', '*' -> "{" + (char) c + "}";
      case '-', ',' -> (char) c + (foreign ? "{}" : "");
      case '−' -> "$-$";
      case '≤' -> "$\\leq$";
      case '≥' -> "$\\geq$";
      case '∞' -> "$\\infty$";
      case 'Δ' -> "$\\Delta$";
      default -> c >= 'α' && c <= 'ω' ? "$\\" + GREEK.get(c - 'α') + "$" : Character.toString(c);
    };
  }
}
