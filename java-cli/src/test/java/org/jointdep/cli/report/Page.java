package org.jointdep.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.jointdep.Options;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A written page, read back by the JDK's XML parser, which refuses any faulty markup. */
record Page(Path file, Document document) {
  static Page of(Path file, Data data, Options options, String... notes) throws IOException {
    String source = data.columns().get(0) + ".csv";
    List<String> command = List.of("jointdep", source);
    if (data.d() > JointDep.MAX_COLUMNS) {
      var subsets = JointDep.aukSubsets(data, options);
      HtmlReport.write(file, source, data, options, subsets, command, List.of(notes));
    } else {
      var analysis = JointDep.aukAnalyze(data, options);
      HtmlReport.write(file, source, data, options, analysis, command, List.of(notes));
    }
    return read(file);
  }

  static Page read(Path file) throws IOException {
    try {
      return new Page(
          file, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    } catch (ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  List<String> all(String xpath) {
    try {
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(xpath, document, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(k -> nodes.item(k).getTextContent())
          .toList();
    } catch (XPathExpressionException e) {
      throw new AssertionError(e);
    }
  }

  String section(String id) {
    return String.join("", all("//*[@id='" + id + "']"));
  }

  long bytes() {
    try {
      return Files.size(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
