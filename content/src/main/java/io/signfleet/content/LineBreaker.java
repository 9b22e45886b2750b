package io.signfleet.content;

import java.util.ArrayList;
import java.util.List;

/** Breaks a paragraph into lines no wider than a zone: between words where it can, between clusters where it must. */
final class LineBreaker {
    private final int width;
    private final List<Line> lines = new ArrayList<>();
    private final List<Cluster> line = new ArrayList<>();
    private int used;

    private LineBreaker(int width) {
        this.width = width;
    }

    /** A line comes out too wide only if a single cluster is. */
    static List<Line> wrap(Paragraph paragraph, int width) {
        var breaker = new LineBreaker(width);
        List<Cluster> clusters = paragraph.clusters();
        int from = 0;
        for (int to = 1; to <= clusters.size(); to++) {
            if (to == clusters.size() || clusters.get(to).startsWord()) {
                breaker.addWord(clusters.subList(from, to));
                from = to;
            }
        }
        if (breaker.lines.isEmpty() || !breaker.isLineBlank()) {
            breaker.lines.add(Line.of(breaker.line));
        }
        return breaker.lines;
    }

    /** Spaces may hang past the edge, as a line is sent without those at its end. */
    private void addWord(List<Cluster> word) {
        makeRoomFor(Line.of(word).width());
        for (Cluster cluster : word) {
            makeRoomFor(cluster.isBlank() ? 0 : cluster.width());
            line.add(cluster);
            used += cluster.width();
        }
    }

    private void makeRoomFor(int more) {
        if (more == 0 || used + more <= width) {
            return;
        }
        if (!isLineBlank()) {
            lines.add(Line.of(line));
        }
        line.clear();
        used = 0;
    }

    private boolean isLineBlank() {
        return line.stream().allMatch(Cluster::isBlank);
    }
}
