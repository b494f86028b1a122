package org.emap.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH, with its console and its requests recorded. */
final class Browser implements AutoCloseable {
  /** Held, as loggers are only weakly kept. It warns that its DevTools API, unused here, is old. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,1000");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    // Naming both programs keeps Selenium from downloading its own.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"))
        .toFile();
  }

  /** Opens a file, forgetting what was recorded before. */
  void open(Path page) throws IOException {
    driver.get("about:blank");
    requests();
    complaints();
    driver.get(page.toUri().toString());
    awaitPainting();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** The text of an element, with every run of white space as one space. */
  String text(String selector) {
    return find(selector).getText().replaceAll("\\s+", " ");
  }

  /** A real click of the mouse, on whatever lies at the middle of an element. */
  void clickMiddle(String selector) {
    new Actions(driver).moveToElement(find(selector)).click().perform();
    awaitPainting();
  }

  /** The number of opaque pixels of a canvas that have exactly this colour, as 0xRRGGBB. */
  long pixels(String selector, int colour) {
    awaitPainting();
    // A copy is read, as Chromium warns of a canvas that is read again and again.
    return (Long)
        driver.executeScript(
            """
            const [canvas, colour] = arguments;
            const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
            copy.drawImage(canvas, 0, 0);
            const data = new DataView(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
            let count = 0;
            for (let i = 0; i < data.byteLength; i += 4) {
              count += data.getUint32(i) === colour * 256 + 255 ? 1 : 0;
            }
            return count;
            """,
            find(selector),
            colour);
  }

  /** Sets the size of the page itself, in pixels. */
  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Saves what is on the screen as a PNG file. */
  void photograph(Path file) throws IOException {
    awaitPainting();
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  void awaitPainting() {
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  /** The console's warnings and errors since the last call; a blocked request is one of them. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses asked for since the last call, the page's own among them. */
  List<String> requests() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = json.readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        addresses.add(event.at("/params/request/url").asText());
      }
    }
    return addresses;
  }

  @Override
  public void close() {
    driver.quit();
  }
}
