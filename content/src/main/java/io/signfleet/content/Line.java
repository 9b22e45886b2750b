package io.signfleet.content;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One row of text.
 *
 * @param text in the order in which it is read
 * @param clusters from left to right
 */
record Line(String text, List<Cluster> clusters) {
    /** From clusters in the order in which they are read. Blanks at the end are left out. */
    static Line of(List<Cluster> read) {
        int end = read.size();
        while (end > 0 && read.get(end - 1).isBlank()) {
            end--;
        }
        Cluster[] clusters = read.subList(0, end).toArray(Cluster[]::new);
        var text = new StringBuilder();
        byte[] levels = new byte[end];
        for (int i = 0; i < end; i++) {
            text.append(clusters[i].text());
            levels[i] = (byte) clusters[i].level();
        }
        if (end > 0) {
            Bidi.reorderVisually(levels, 0, clusters, 0, end);
        }
        return new Line(text.toString(), List.of(clusters));
    }

    /** The lines as one, with {@code gap} between them, and the first at the end where reading starts. */
    static Line join(List<Line> lines, Paragraph gap, boolean rightToLeft) {
        List<Cluster> clusters = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                clusters.addAll(gap.clusters());
            }
            clusters.addAll(lines.get(rightToLeft ? lines.size() - 1 - i : i).clusters);
        }
        String between = gap.clusters().stream().map(Cluster::text).collect(Collectors.joining());
        return new Line(lines.stream().map(Line::text).collect(Collectors.joining(between)), clusters);
    }

    boolean isEmpty() {
        return clusters.isEmpty();
    }

    int width() {
        return clusters.stream().mapToInt(Cluster::width).sum();
    }

    void draw(Pixels page, int left, int top, int height, Color color) {
        int x = left;
        for (Cluster cluster : clusters) {
            cluster.draw(page, x, top, height, color);
            x += cluster.width();
        }
    }
}
