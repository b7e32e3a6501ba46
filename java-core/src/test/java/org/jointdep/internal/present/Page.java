package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointdep.Result;
import org.jointdep.internal.describe.Fields;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** A page, read back as a browser would by jsoup, which must find no fault in it. */
record Page(String html, Element root) {
  static Page of(Result result) {
    return of(result.fields());
  }

  static Page of(Fields result) {
    String html = Presentation.html(result, Dialect.COMMAND);
    Parser parser = Parser.htmlParser().setTrackErrors(5);
    Element root = parser.parseInput(html, "");
    assertThat(parser.getErrors()).isEmpty();
    return new Page(html, root);
  }

  List<String> all(String selector) {
    return root.select(selector).stream().map(Element::wholeText).toList();
  }

  String text(String selector) {
    return String.join(" ", all(selector));
  }

  int bytes() {
    return html.getBytes(UTF_8).length;
  }
}
