package org.nestwork.publish;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless Chromium, cut off from the network, that shows a published page. */
public final class Browser implements AutoCloseable {
  /** Held, so that its level lasts. It only warns of a DevTools binding that is not used here. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  /** A point of the window, in CSS pixels. */
  public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
      return new Point(x + dx, y + dy);
    }
  }

  /** Starts the {@code chromium} and {@code chromedriver} that are on the path. */
  public Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
    screen(1360, 850, false);
  }

  public ChromeDriver driver() {
    return driver;
  }

  public void screen(int width, int height, boolean touch) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", width, "height", height, "deviceScaleFactor", touch ? 2 : 1, "mobile", touch));
    driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", touch));
  }

  public void prefer(boolean dark, boolean reducedMotion) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            List.of(
                Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"),
                Map.of(
                    "name",
                    "prefers-reduced-motion",
                    "value",
                    reducedMotion ? "reduce" : "no-preference"))));
  }

  /** Loads a page afresh, with empty logs, and waits for its picture. */
  public void open(Path page, String fragment) {
    driver.get("about:blank");
    mouse("mouseMoved", new Point(1, 1), 0);
    errors();
    requests();
    driver.get(page.toUri() + fragment);
    settle();
  }

  /** Waits until the picture has been painted in full. */
  public void settle() {
    driver.executeAsyncScript(
        """
        let calm = 0;
        const look = () => {
          calm = document.querySelector('[aria-busy=true]') ? 0 : calm + 1;
          calm > 2 ? arguments[0]() : requestAnimationFrame(look);
        };
        look();""");
  }

  public void await(String condition) {
    new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50))
        .withMessage(condition)
        .until(unused -> run("return Boolean(" + condition + ")"));
  }

  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that matches, as it is in the document. */
  public List<String> texts(String selector) {
    List<?> texts =
        (List<?>)
            run(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
                selector);
    return texts.stream().map(String::valueOf).toList();
  }

  public String text(String selector) {
    return String.join("|", texts(selector));
  }

  /** The middle of the part of the stage that the side panel leaves free. */
  public Point middle() {
    List<?> point =
        (List<?>)
            run(
                """
        const s = stage.getBoundingClientRect(), p = panel.getBoundingClientRect();
        const below = p.width > 0.8 * s.width;
        return [(s.left + (p.width && !below ? p.left : s.right)) / 2, (s.top + (below ? p.top : s.bottom)) / 2];""");
    return new Point(((Number) point.get(0)).doubleValue(), ((Number) point.get(1)).doubleValue());
  }

  public void hover(Point at) {
    mouse("mouseMoved", at, 0);
    settle();
  }

  /** Presses at one point and lets go at another; at the same point that is a click. */
  public void drag(Point from, Point to) {
    mouse("mouseMoved", from, 0);
    mouse("mousePressed", from, 1);
    mouse("mouseMoved", new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2), 1);
    mouse("mouseMoved", to, 1);
    mouse("mouseReleased", to, 0);
    settle();
  }

  public void mouse(String type, Point at, int buttons) {
    boolean idle = type.equals("mouseMoved") && buttons == 0;
    driver.executeCdpCommand(
        "Input.dispatchMouseEvent",
        Map.of(
            "type",
            type,
            "x",
            at.x(),
            "y",
            at.y(),
            "button",
            idle ? "none" : "left",
            "buttons",
            buttons,
            "clickCount",
            1));
  }

  public void touch(String type, Point... fingers) {
    List<?> points = Stream.of(fingers).map(at -> Map.of("x", at.x(), "y", at.y())).toList();
    driver.executeCdpCommand(
        "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
  }

  /** The console's errors since the last call. */
  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel() == Level.SEVERE)
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that were asked for since the last call. */
  public List<String> requests() {
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      if (entry.getMessage().contains("\"Network.requestWillBeSent\"")) {
        Object value = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
        for (String key : List.of("message", "params", "request", "url")) {
          value = ((Map<?, ?>) value).get(key);
        }
        addresses.add((String) value);
      }
    }
    return addresses.stream().filter(address -> !address.startsWith("data:")).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException(program + " is not on the PATH; see .ci/packages"))
        .toFile();
  }
}
