package org.nestwork.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;

class FigureTest {
  private static final List<String> SCRIPTS = List.of("Molière", "牡丹亭", "Чайка", "ليلى");

  @TempDir Path folder;

  @Test
  void svgIsWellFormedAndHoldsRealText() throws Exception {
    List<String> labels = new ArrayList<>(SCRIPTS);
    labels.add("A\b<&>B");
    Published svg =
        Published.of(
            Published.starOf(folder, labels),
            folder.resolve("f.svg"),
            "title=Plays",
            "credit=Archive");
    NodeList texts =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(svg.file().toFile())
            .getElementsByTagName("text");
    List<String> found =
        IntStream.range(0, texts.getLength())
            .mapToObj(i -> texts.item(i).getTextContent())
            .toList();
    assertTrue(
        found.containsAll(SCRIPTS)
            && found.containsAll(List.of("A<&>B", "Plays", "Archive", "Size shows links")),
        found.toString());
    assertTrue(svg.text().contains("direction=\"rtl\""));
    assertTrue(svg.messages().contains("Control characters"), svg.messages());
  }

  @Test
  void pdfEmbedsItsFontsAndGivesItsTextBack() throws IOException {
    Published figure =
        Published.of(Published.starOf(folder, SCRIPTS), folder.resolve("f.pdf"), "width=180mm");
    assertEquals("", figure.messages());
    try (PDDocument pdf = Loader.loadPDF(figure.file().toFile())) {
      assertEquals(180 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
      PDResources resources = pdf.getPage(0).getResources();
      for (COSName name : resources.getFontNames()) {
        assertTrue(resources.getFont(name).isEmbedded(), name.getName());
      }
      String text = new PDFTextStripper().getText(pdf);
      SCRIPTS.forEach(label -> assertTrue(text.contains(label), label + " in " + text));
    }
  }

  @Test
  void pdfAndPngShowTheSamePicture() throws IOException {
    Path source = Published.starOf(folder, SCRIPTS);
    String[] size = {"width=6in", "height=4in", "label-size=16", "background=white"};
    BufferedImage png =
        ImageIO.read(Published.of(source, folder.resolve("f.png"), size).file().toFile());
    try (PDDocument pdf =
        Loader.loadPDF(Published.of(source, folder.resolve("f.pdf"), size).file().toFile())) {
      BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 300);
      int ink = 0;
      int unlike = 0;
      for (int y = 0; y < page.getHeight(); y++) {
        for (int x = 0; x < page.getWidth(); x++) {
          ink += (png.getRGB(x, y) & 0xff) < 100 ? 1 : 0;
          unlike += Math.abs((png.getRGB(x, y) & 0xff) - (page.getRGB(x, y) & 0xff)) > 128 ? 1 : 0;
        }
      }
      assertTrue(ink > 5_000 && unlike < ink / 50, unlike + " of " + ink);
    }
  }

  @Test
  void aMissingFontGivesAWarning() throws IOException {
    Path source = Published.starOf(folder, List.of("a", Character.toString(0x10FABC)));
    assertTrue(Published.of(source, folder.resolve("f.pdf")).messages().contains("U+10FABC"));
  }

  @Test
  void pngHasExactlyTheSizeAskedForAndNoSeamBetweenItsBands() throws IOException {
    Published png =
        Published.of(
            Published.theatre(),
            folder.resolve("f.png"),
            "width=5001px",
            "height=3500px",
            "background=transparent");
    BufferedImage image = ImageIO.read(png.file().toFile());
    assertEquals(List.of(5001, 3500), List.of(image.getWidth(), image.getHeight()));
    assertEquals(0, image.getRGB(0, 0));
    assertTrue(
        IntStream.range(0, 5001).anyMatch(x -> image.getRGB(x, 3300) != 0),
        "the legend is in the last band");
    assertTrue(
        IntStream.range(0, 5001).allMatch(x -> image.getRGB(x, 3400) == 0),
        "the first band does not show through");
  }

  /** Measured in the PDF by PDFBox, which knows nothing of how the labels were placed. */
  @Property(tries = 10, seed = "16")
  void labelsAreWholeInsideThePageAndApart(
      @ForAll @IntRange(min = 2, max = 13) int nodes,
      @ForAll @IntRange(min = 1, max = 90) int letters,
      @ForAll @IntRange(min = 120, max = 400) int millimetres)
      throws IOException {
    Path scratch = Files.createTempDirectory("figure");
    String label = "Wide words ".repeat(9).substring(0, letters).strip();
    Path source =
        Published.starOf(
            scratch, IntStream.range(0, nodes).mapToObj(i -> "[" + label + "]").toList());
    Path file =
        Published.of(
                source,
                scratch.resolve("f.pdf"),
                "width=" + millimetres + "mm",
                "legend=false",
                "title=")
            .file();
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      List<Rectangle2D> boxes = new ArrayList<>();
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition at) {
              boxes.add(
                  new Rectangle2D.Double(at.getX() + 0.1, at.getY() - 6, at.getWidth() - 0.2, 7));
              super.processTextPosition(at);
            }
          };
      String text = reader.getText(pdf).replaceAll("\\s", "");
      assertFalse(text.isEmpty());
      assertEquals("", text.replace("[" + label.replace(" ", "") + "]", ""));
      Rectangle2D page = pdf.getPage(0).getMediaBox().toGeneralPath().getBounds2D();
      for (Rectangle2D box : boxes) {
        assertTrue(
            page.contains(box) && boxes.stream().filter(box::intersects).count() == 1,
            box.toString());
      }
    } finally {
      for (Path path : List.of(file, source, scratch)) {
        Files.delete(path);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "width=wide, such as 180mm",
    "width=3mm, too small",
    "height=500px, both in pixels",
    "dpi=0, each side",
    "dpi=99999, each side",
    "label-size=0, from 2",
    "label-size=150, leave no room"
  })
  void anImpossibleSizeIsRefused(String option, String cause) {
    String height = option.startsWith("height") ? "width=297mm" : "height=100mm";
    Published png = Published.attempt(Published.theatre(), folder.resolve("f.png"), height, option);
    assertEquals(2, png.status());
    assertTrue(png.messages().contains(cause), png.messages());
  }

  @ParameterizedTest
  @CsvSource({"svg", "pdf", "png", "html"})
  void anEmptyViewStillGivesAFile(String format) throws IOException {
    assertTrue(
        Files.size(
                Published.of(
                        Published.theatre(), folder.resolve("f." + format), "--query", "nowhere")
                    .file())
            > 0);
  }
}
