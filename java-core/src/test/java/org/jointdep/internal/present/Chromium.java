package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The headless browser found on PATH, with a new profile and no background traffic. It is driven by
 * the DevTools protocol over a pipe, so its clicks and keys are those of a real mouse and keyboard.
 */
final class Chromium implements AutoCloseable {
  private static final Map<String, Integer> KEYS =
      Map.of("Tab", 9, "Enter", 13, "Escape", 27, "End", 35, "ArrowRight", 39, "ArrowDown", 40);

  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--remote-debugging-pipe",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");

  private final Process browser;
  private final InputStream replies;
  private final Path folder;
  private String session = "";
  private int calls;
  private int downloads;

  Chromium(Path scratch) throws IOException {
    folder = Files.createTempDirectory(scratch, "browser");
    // The protocol runs on descriptors 3 and 4, which only a shell can hand to a process.
    List<String> command =
        new ArrayList<>(
            List.of("sh", "-c", "exec \"$0\" \"$@\" 3<&0 4>&1 >&2", executable().toString()));
    command.addAll(FLAGS);
    command.add("--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // It refuses to start as root otherwise.
    }
    browser = new ProcessBuilder(command).redirectError(folder.resolve("log").toFile()).start();
    replies = new BufferedInputStream(browser.getInputStream());
    CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(this::kill);
    String target = member(call("Target.createTarget", "url", "about:blank"), "targetId");
    session =
        member(call("Target.attachToTarget", "targetId", target, "flatten", true), "sessionId");
    call("Page.enable");
    call("Emulation.setFocusEmulationEnabled", "enabled", true);
    try (InputStream source = Chromium.class.getResourceAsStream("measure.js")) {
      call(
          "Page.addScriptToEvaluateOnNewDocument",
          "source",
          new String(source.readAllBytes(), UTF_8));
    }
  }

  /** Opens a page in a window of this size. */
  void open(Path page, int width, int height) {
    media("screen");
    call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        width,
        "height",
        height,
        "deviceScaleFactor",
        1,
        "mobile",
        false);
    call("Page.navigate", "url", page.toUri().toString());
    assertThat(text("probe.loaded")).isEqualTo(page.toUri().getPath());
  }

  void media(String type) {
    call("Emulation.setEmulatedMedia", "media", type);
  }

  /** The value of an expression, with a line for each item of a list. No script may have failed. */
  String text(String expression) {
    String reply =
        call(
            "Runtime.evaluate",
            "expression",
            "probe.encode(" + expression + ")",
            "awaitPromise",
            true);
    assertThat(reply).doesNotContain("exceptionDetails");
    return URLDecoder.decode(member(reply, "value"), UTF_8);
  }

  double number(String expression) {
    return Double.parseDouble(text(expression));
  }

  /** The text of each element that a selector finds. */
  List<String> texts(String selector) {
    return text("probe.texts(" + quoted(selector) + ")").lines().toList();
  }

  /** Clicks the first element that a selector finds whose text starts so. */
  void click(String selector, String start) {
    clickAt("probe.centre(" + quoted(selector) + "," + quoted(start) + ")");
  }

  /** Clicks at the x and y that an expression gives. */
  void clickAt(String expression) {
    List<Double> at = text(expression).lines().map(Double::valueOf).toList();
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          "type",
          type,
          "x",
          at.get(0),
          "y",
          at.get(1),
          "button",
          "left",
          "clickCount",
          1);
    }
  }

  void press(String... keys) {
    for (String key : keys) {
      for (String type : List.of("keyDown", "keyUp")) {
        call(
            "Input.dispatchKeyEvent",
            "type",
            type,
            "key",
            key,
            "windowsVirtualKeyCode",
            KEYS.get(key),
            "text",
            key.equals("Enter") ? "\r" : "");
      }
    }
  }

  /** Copies the selection, as Ctrl-C does. */
  void copy() {
    call("Input.dispatchKeyEvent", "type", "keyDown", "commands", List.of(quoted("copy")));
  }

  void type(String text) {
    call("Input.insertText", "text", text);
  }

  /** Clicks a button, and returns the text of the file that the browser saves. */
  String download(String selector, String start) throws IOException, InterruptedException {
    Path into = Files.createDirectory(folder.resolve("download" + downloads++));
    call("Browser.setDownloadBehavior", "behavior", "allow", "downloadPath", into.toString());
    click(selector, start);
    for (; browser.isAlive(); Thread.sleep(20)) {
      File[] saved = into.toFile().listFiles((parent, name) -> name.matches(".*\\.(svg|csv)"));
      if (saved.length > 0 && saved[0].length() > 0) {
        return Files.readString(saved[0].toPath());
      }
    }
    throw new AssertionError("Nothing was downloaded.");
  }

  byte[] pdf() {
    return Base64.getDecoder()
        .decode(member(call("Page.printToPDF", "preferCSSPageSize", true), "data"));
  }

  /** Sends a command, whose parameters are names and values in turn, and returns the reply. */
  private String call(String method, Object... parameters) {
    List<String> members = new ArrayList<>();
    for (int k = 0; k < parameters.length; k += 2) {
      Object value = parameters[k + 1];
      members.add(
          "\"" + parameters[k] + "\":" + (value instanceof String text ? quoted(text) : value));
    }
    String opening = "{\"id\":" + ++calls + ",";
    String message =
        (opening + (session.isEmpty() ? "" : "\"sessionId\":\"" + session + "\","))
            + ("\"method\":\"" + method + "\",\"params\":{" + String.join(",", members) + "}}\0");
    try {
      browser.getOutputStream().write(message.getBytes(UTF_8));
      browser.getOutputStream().flush();
      String reply = next();
      while (!reply.startsWith(opening)) {
        reply = next();
      }
      assertThat(reply).as(method).startsWith(opening + "\"result\"");
      return reply;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String next() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (int unit; (unit = replies.read()) != 0; message.write(unit)) {
      if (unit < 0) {
        throw new AssertionError("Chromium has ended. " + Files.readString(folder.resolve("log")));
      }
    }
    return message.toString(UTF_8);
  }

  /** A member of a reply that is a text with no escapes. */
  private static String member(String reply, String name) {
    String opening = "\"" + name + "\":\"";
    assertThat(reply).contains(opening);
    int start = reply.indexOf(opening) + opening.length();
    return reply.substring(start, reply.indexOf('"', start));
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  private void kill() {
    browser.descendants().forEach(ProcessHandle::destroyForcibly);
    browser.destroyForcibly();
  }

  @Override
  public void close() {
    kill();
    browser.onExit().join();
  }

  private static Path executable() {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    return Stream.of("chromium", "chromium-browser", "google-chrome")
        .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "The report's tests need chromium, chromium-browser or google-chrome on PATH."
                        + " On Debian: apt-get install chromium"));
  }
}
