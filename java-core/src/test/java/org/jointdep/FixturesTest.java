package org.jointdep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.facade.Call;
import org.junit.jupiter.api.Test;

/** Runs the shared cases through the facade, and leaves the answers for the other languages. */
class FixturesTest {
  @Test
  void theFacadeGivesTheDigitsOfTheJavaApi() throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "fixtures"));
    List<String> lines = new ArrayList<>();
    Map<String, Call> calls = new HashMap<>();
    for (List<String> row : Csv.read("fixtures/cases.tsv").rows()) {
      Call call = call(row.get(1), row.get(2), row.get(3));
      assertThat(call.run()).as(row.get(0) + ": " + call.message()).isEqualTo(Call.OK);
      calls.put(row.get(0), call);
      write(row.get(0) + "\t", call.result(), lines);
      Files.writeString(folder.resolve(row.get(0) + ".json"), call.strings("#json")[0]);
    }
    Files.write(Path.of("target", "fixtures.tsv"), lines);

    IndexResult index = JointDep.aukIndex(Csv.liver());
    assertThat(calls.get("index").numbers("areas")).isEqualTo(index.areas());
    assertThat(calls.get("analysis").numbers("index.interval"))
        .containsExactly(index.interval().low(), index.interval().high());
    Csv simulated = Csv.read("fixtures/simulated.csv");
    Options options =
        Options.defaults().withMissing(Missing.DROP).withPermutations(199).withSeed(-3);
    TestResult test = JointDep.aukTest(simulated.data(simulated.header()), options);
    assertThat(calls.get("omnibus").numbers("p_value")).containsExactly(test.pValue());
    assertThat(calls.get("omnibus").numbers("parts.scale"))
        .containsExactly(test.parts().orElseThrow().scale());
    assertThat(calls.get("omnibus").numbers("dropped_rows")).containsExactly(2);
  }

  private static void write(String prefix, Fields fields, List<String> lines) {
    fields
        .all()
        .forEach(
            (name, field) -> {
              if (name.startsWith("_") || field.isNull()) {
                return;
              } else if (field.values() instanceof Fields members) {
                write(prefix + name + ".", members, lines);
                return;
              }
              List<String> cells =
                  new ArrayList<>(
                      List.of(
                          prefix + name, Fields.word(field.type()) + "[]".repeat(field.depth())));
              cells.addAll(fields.strings(name));
              Arrays.stream(field.numbers()).mapToObj(Double::toHexString).forEach(cells::add);
              lines.add(String.join("\t", cells));
            });
  }

  private static Call call(String function, String file, String options) {
    Call call = new Call(function);
    Csv table = file.isEmpty() ? null : Csv.read(file);
    if (table != null && !function.equals("monotone_fit")) {
      call.setNumbers(
          "x",
          table.header().stream().map(table::numbers).flatMapToDouble(Arrays::stream).toArray());
      call.setNumbers("n", new double[] {table.rows().size()});
      call.setNumbers("d", new double[] {table.header().size()});
      call.setStrings("columns", table.header().toArray(String[]::new));
    }
    for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
      String name = option.substring(0, option.indexOf('='));
      String[] values = option.substring(name.length() + 1).split(",", -1);
      if (function.equals("monotone_fit") && name.matches("[xy]")) {
        call.setNumbers(name, table.numbers(values[0]));
      } else if (Character.isLetter(values[0].charAt(0))) {
        call.setStrings(name, values);
      } else {
        call.setNumbers(name, Arrays.stream(values).mapToDouble(Double::parseDouble).toArray());
      }
    }
    return call;
  }
}
