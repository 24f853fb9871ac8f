package org.nestwork.io.graphs.graphml;

import java.io.IOException;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.io.Reading;
import org.nestwork.io.graphs.GraphBuilder;
import org.nestwork.io.graphs.GraphFile;
import org.nestwork.io.text.XmlInput;

/** Reads GraphML as yEd, Gephi, Cytoscape, igraph and NetworkX write it. */
public final class GraphmlImporter implements Importer {
  @Override
  public Fit detect(Input input) {
    return GraphFile.hasRoot(input, "graphml") ? Fit.CERTAIN : Fit.NO;
  }

  @Override
  public void read(Reading reading) throws IOException {
    GraphFile file = new GraphFile(reading);
    Keys keys;
    try (XmlInput xml = file.xml("graphml", "GraphML")) {
      keys = new Keys(xml);
    }
    GraphBuilder graph = new GraphBuilder(reading);
    try (XmlInput xml = file.xml("graphml", "GraphML")) {
      new GraphmlReader(xml, keys, graph).read();
    }
    graph.finish();
  }
}
