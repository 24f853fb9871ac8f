package org.nestwork.io;

import java.util.List;
import java.util.Map;
import org.nestwork.core.Report;
import org.nestwork.model.Network;

/**
 * What one source gave, ready to be merged into a document.
 *
 * @param options what the user set and what the importer chose
 * @param network the finished draft; merging it takes its elements
 */
public record Imported(
    String importer,
    List<String> locations,
    Map<String, String> options,
    Network network,
    Report report) {}
