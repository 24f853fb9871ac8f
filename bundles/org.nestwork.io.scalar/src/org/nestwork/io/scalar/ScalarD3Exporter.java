package org.nestwork.io.scalar;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.OperationCanceledException;
import org.nestwork.graph.Progress;
import org.nestwork.graph.onemode.Betweenness;
import org.nestwork.io.Exporter;
import org.nestwork.io.Writing;
import org.nestwork.io.http.Urls;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/** Writes the JSON that D3 pages made for Scalar books read. */
public final class ScalarD3Exporter implements Exporter {
  private static final JsonFactory JSON =
      new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  /** Keeps a rounding error in a whole percentage from being rounded up. */
  private static final double SLACK = 1e-9;

  @Override
  public void write(Writing writing) throws IOException {
    Snapshot network = writing.snapshot();
    Progress cancellable =
        fraction -> {
          if (writing.monitor().isCanceled()) {
            throw new OperationCanceledException();
          }
        };
    double[] betweenness =
        Betweenness.exact(network.graph().undirected().withWeights(null), true, cancellable);
    try (JsonGenerator json = JSON.createGenerator(writing.out())) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")));
      json.writeStartObject();
      json.writeArrayFieldStart("nodes");
      for (int i = 0; i < betweenness.length; i++) {
        node(json, network.nodes().get(i), writing.scene().look().colors()[i], betweenness[i]);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("links");
      for (List<Integer> ends :
          network.links().stream()
              .map(link -> List.of(link.source(), link.target()))
              .distinct()
              .toList()) {
        json.writeStartObject();
        json.writeStringField("source", network.nodes().get(ends.get(0)).id());
        json.writeStringField("target", network.nodes().get(ends.get(1)).id());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void node(JsonGenerator json, NodeData node, int color, double betweenness)
      throws IOException {
    String image = web(node.text(Field.IMAGE));
    json.writeStartObject();
    json.writeStringField("id", node.id());
    json.writeStringField("name", node.label());
    json.writeStringField("url", web(node.text(Field.URL)));
    json.writeStringField("colour", String.format(Locale.ROOT, "#%06x", color));
    json.writeStringField("imageURL", image);
    json.writeStringField("description", node.text(Field.DESCRIPTION));
    json.writeStringField("extraData", image.isEmpty() ? "no" : "yes");
    json.writeNumberField(
        "betweenness_centrality_score", (int) Math.ceil(betweenness * 100 - SLACK));
    json.writeEndObject();
  }

  /** The pages put these addresses into links unchecked. */
  private static String web(String address) {
    return Urls.isWeb(address) ? address : "";
  }
}
