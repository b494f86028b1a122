package org.emap.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the page's template with the libraries, our scripts and styles, and the data. */
final class Page {
  private static final String OWN = "org/emap/cli/report/";

  /** In the order of loading: a file's constants may use those of the files before it. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "colours",
          "path",
          "view",
          "canvas-layer",
          "lanes",
          "inspector",
          "controls",
          "charts",
          "evaluation",
          "survey",
          "changes",
          "drive",
          "car",
          "time-charts",
          "player",
          "main");

  /** {@code {{name}}}, alone or as a comment where the formatter would not leave text. */
  private static final Pattern SLOT = Pattern.compile("(?:<!-- )?\\{\\{(\\w+)}}(?: -->)?");

  private Page() {}

  static String html(String title, JsonNode data) {
    List<String> scripts =
        List.of(
            // Developer tools would ask for the source map.
            webjar("leaflet", "dist/leaflet.js").replaceAll("//# sourceMappingURL=.*", ""),
            webjar("uplot", "dist/uPlot.iife.min.js"),
            SCRIPTS.stream()
                .map(name -> resource(OWN + name + ".js"))
                .collect(Collectors.joining()));
    String styles =
        webjar("leaflet", "dist/leaflet.css")
            + webjar("uplot", "dist/uPlot.min.css")
            + resource(OWN + "report.css")
            + resource(OWN + "screen.css");
    String licences =
        "Leaflet\n\n" + webjar("leaflet", "LICENSE") + "\n\nuPlot\n\n" + webjar("uplot", "LICENSE");
    Map<String, String> slots =
        Map.of(
            "title", escape(title),
            "policy", policy(scripts),
            "styles", "<style>" + styles + "</style>",
            "licences", escape(licences),
            "scripts", elements(data, scripts));
    // One pass, so that a title which looks like a slot is not filled in turn.
    return SLOT.matcher(resource(OWN + "page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String elements(JsonNode data, List<String> scripts) {
    // JSON has "<" only in strings, and without it no text can end the element.
    String json = data.toString().replace("<", "\\u003c");
    return Stream.concat(
            Stream.of("<script id=\"data\" type=\"application/json\">" + json + "</script>"),
            scripts.stream().map(script -> "<script>" + script + "</script>"))
        .collect(Collectors.joining("\n"));
  }

  /**
   * The browser runs these scripts only, and fetches nothing but images: the background's tiles.
   */
  private static String policy(List<String> scripts) {
    return "default-src 'none'; img-src data: https: http:; style-src 'unsafe-inline'; script-src "
        + scripts.stream().map(Page::hash).collect(Collectors.joining(" "));
  }

  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** A webjar's folder is named by its version, which is read so that only the pom states it. */
  private static String webjar(String library, String file) {
    Properties pom = new Properties();
    try (InputStream in = open("META-INF/maven/org.webjars.npm/" + library + "/pom.properties")) {
      pom.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource(
        "META-INF/resources/webjars/" + library + "/" + pom.getProperty("version") + "/" + file);
  }

  /** With the line ends that a browser makes of it, as the hashes must be of those. */
  private static String resource(String name) {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String name) {
    InputStream own = Page.class.getResourceAsStream("/" + name);
    // On the module path, another module's resources are found only through the loader.
    return Objects.requireNonNull(
        own != null ? own : Page.class.getClassLoader().getResourceAsStream(name),
        () -> name + " is missing from the program");
  }
}
