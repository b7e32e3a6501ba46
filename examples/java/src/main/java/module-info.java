/** An application that uses jointdep. It also runs on the class path. */
module org.example.survey {
  requires org.jointdep;
}
