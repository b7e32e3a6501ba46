/** jointdep as an object for GraalJS and GraalPy scripts. Start at {@code JointDepObject}. */
module org.jointdep.polyglot {
  requires static org.jspecify;
  requires transitive org.graalvm.polyglot;
  requires org.jointdep;

  exports org.jointdep.polyglot;
}
