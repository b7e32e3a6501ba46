/** Measures and tests the joint dependence of several variables. Start at {@code JointDep}. */
@SuppressWarnings("module") // org.jointdep.polyglot is compiled later.
module org.jointdep {
  requires static org.jspecify;
  requires commons.math3;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;
  requires java.desktop;
  // PDFBox logs an error as it loads, unless it finds this module.
  requires jdk.unsupported;
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.dhatim.fastexcel;

  exports org.jointdep;
  exports org.jointdep.internal.describe to
      org.jointdep.polyglot;
  exports org.jointdep.internal.facade to
      org.jointdep.polyglot;
}
