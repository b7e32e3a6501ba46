package org.jointdep.internal.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jointdep.internal.figure.Svg;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.Manuscript.Column;
import org.jointdep.internal.present.Manuscript.Section;
import org.jointdep.internal.present.Manuscript.Span;
import org.jointdep.internal.present.Manuscript.Table;

/**
 * A manuscript in WordprocessingML (ECMA-376), whose lengths are twentieths of a point. A library
 * for these five small parts would be several times the size of jointdep.
 */
final class WordDocument {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\"";
  private static final String TYPE = "application/vnd.openxmlformats-";
  private static final String RULE =
      " w:val=\"single\" w:sz=\"6\" w:space=\"0\" w:color=\"000000\"/>";

  private final StringBuilder body = new StringBuilder();

  private WordDocument() {}

  static void write(Manuscript manuscript, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    part(
        zip,
        "[Content_Types].xml",
        """
        <Types xmlns="%1$spackage/2006/content-types">\
        <Default Extension="rels" ContentType="%2$spackage.relationships+xml"/>\
        <Override PartName="/word/document.xml" ContentType="%2$sofficedocument.wordprocessingml.document.main+xml"/>\
        <Override PartName="/word/styles.xml" ContentType="%2$sofficedocument.wordprocessingml.styles+xml"/>\
        </Types>"""
            .formatted(SCHEMAS, TYPE));
    part(zip, "_rels/.rels", relationship("officeDocument", "word/document.xml"));
    part(zip, "word/_rels/document.xml.rels", relationship("styles", "styles.xml"));
    part(
        zip,
        "word/styles.xml",
        ("<w:styles" + MAIN + "><w:docDefaults><w:rPrDefault><w:rPr>")
            + "<w:rFonts w:ascii=\"Times New Roman\" w:hAnsi=\"Times New Roman\" w:cs=\"Times New Roman\"/>"
            + "</w:rPr></w:rPrDefault></w:docDefaults>"
            + style("Normal", "Normal", "<w:spacing w:after=\"120\"/>", "", 22)
            + style(
                "Heading1",
                "heading 1",
                "<w:keepNext/><w:spacing w:before=\"300\" w:after=\"120\"/><w:outlineLvl w:val=\"0\"/>",
                "<w:b/>",
                24)
            + style(
                "Caption",
                "caption",
                "<w:keepNext/><w:spacing w:before=\"240\" w:after=\"100\"/>",
                "",
                22)
            + style(
                "TableText", "Table Text", "<w:spacing w:before=\"30\" w:after=\"30\"/>", "", 18)
            + style(
                "TableNote", "Table Note", "<w:spacing w:before=\"80\" w:after=\"200\"/>", "", 18)
            + "</w:styles>");
    part(zip, "word/document.xml", new WordDocument().document(manuscript));
    zip.finish();
  }

  private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // A fixed time gives the same bytes on every run.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(
        ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml).getBytes(UTF_8));
  }

  private static String relationship(String type, String target) {
    return """
    <Relationships xmlns="%1$spackage/2006/relationships">\
    <Relationship Id="rId1" Type="%1$sofficeDocument/2006/relationships/%2$s" Target="%3$s"/>\
    </Relationships>"""
        .formatted(SCHEMAS, type, target);
  }

  private static String style(String id, String name, String spacing, String font, int halfPoints) {
    return """
    <w:style w:type="paragraph" w:default="%s" w:styleId="%s"><w:name w:val="%s"/><w:qFormat/>\
    <w:pPr>%s</w:pPr><w:rPr>%s<w:sz w:val="%s"/></w:rPr></w:style>"""
        .formatted(id.equals("Normal"), id, name, spacing, font, halfPoints);
  }

  private String document(Manuscript manuscript) {
    PageLayout page = PageLayout.of(manuscript);
    int number = 0;
    for (Table table : manuscript.tables()) {
      paragraph("Caption", false, "Table " + ++number + ". " + table.caption());
      table(table, page.widths(table));
      paragraph("TableNote", false, table.note());
    }
    for (Section section : manuscript.sections()) {
      paragraph("Heading1", false, section.heading());
      section.paragraphs().forEach(text -> paragraph("Normal", false, text));
    }
    return ("<w:document" + MAIN + "><w:body>" + body + "<w:sectPr><w:pgSz ")
        + (page.landscape()
            ? "w:w=\"16838\" w:h=\"11906\" w:orient=\"landscape\"/>"
            : "w:w=\"11906\" w:h=\"16838\"/>")
        + "<w:pgMar w:top=\"1134\" w:right=\"1134\" w:bottom=\"1134\" w:left=\"1134\" w:header=\"567\" w:footer=\"567\" w:gutter=\"0\"/>"
        + "</w:sectPr></w:body></w:document>";
  }

  /** Rules stand above and below the table and under its head, which repeats on each page. */
  private void table(Table table, double[] widths) {
    String padding = length(PageLayout.PADDING);
    body.append("<w:tbl><w:tblPr><w:tblW" + length(Arrays.stream(widths).sum()));
    body.append(
        "<w:tblBorders><w:top"
            + RULE
            + "<w:bottom"
            + RULE
            + "</w:tblBorders><w:tblLayout w:type=\"fixed\"/>");
    body.append(
        "<w:tblCellMar><w:left"
            + padding
            + "<w:right"
            + padding
            + "</w:tblCellMar></w:tblPr><w:tblGrid>");
    for (double width : widths) {
      body.append("<w:gridCol w:w=\"").append(Math.round(20 * width)).append("\"/>");
    }
    body.append("</w:tblGrid>");
    for (int i = -1; i < table.rows(); i++) {
      body.append("<w:tr><w:trPr><w:cantSplit/>")
          .append(i < 0 ? "<w:tblHeader/>" : "")
          .append("</w:trPr>");
      for (int j = 0; j < widths.length; j++) {
        Column column = table.columns().get(j);
        body.append("<w:tc><w:tcPr><w:tcW").append(length(widths[j]));
        body.append(
            i < 0
                ? "<w:tcBorders><w:bottom" + RULE + "</w:tcBorders><w:vAlign w:val=\"bottom\"/>"
                : "");
        body.append("</w:tcPr>");
        paragraph("TableText", column.numeric(), i < 0 ? column.heading() : column.cells().get(i));
        body.append("</w:tc>");
      }
      body.append("</w:tr>");
    }
    body.append("</w:tbl>");
  }

  private static String length(double points) {
    return " w:w=\"" + Math.round(20 * points) + "\" w:type=\"dxa\"/>";
  }

  private void paragraph(String style, boolean right, String marked) {
    body.append("<w:p><w:pPr><w:pStyle w:val=\"").append(style).append("\"/>");
    body.append(right ? "<w:jc w:val=\"right\"/>" : "").append("</w:pPr>");
    for (Span span : Manuscript.spans(marked)) {
      body.append(span.italic() ? "<w:r><w:rPr><w:i/></w:rPr>" : "<w:r>");
      body.append("<w:t xml:space=\"preserve\">")
          .append(Svg.escaped(span.text()))
          .append("</w:t></w:r>");
    }
    body.append("</w:p>");
  }
}
