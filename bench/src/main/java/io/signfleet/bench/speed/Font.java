package io.signfleet.bench.speed;

import static io.signfleet.bench.rig.Table.time;
import static io.signfleet.bench.rig.Table.times;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.FontFile;
import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** A large file to many signs, and an emergency in the middle of it. */
public final class Font {
    private static final int SIGNS = 500;
    private static final int ROUNDS = 4;
    private static final String NAME = "E007";
    private static final String ALARM = "Leave now";

    private Font() {}

    public static void run(Table table) throws IOException {
        List<Double> ours = new ArrayList<>();
        List<List<Bytes>> script = new ArrayList<>();
        double alarm;
        try (var signs = Signs.onTcp(Signs.BX_K, SIGNS);
                var service = new Service()) {
            Api api = service.api();
            String all = signs.addTo(api);
            String upload = "{'type': 'upload-font', 'confirm': true, 'settings': {'file': '%s'}, 'target': %s}"
                    .formatted(api.upload("files", file()).getString("id"), all);
            var recorder = new Recorder(signs.all);
            for (int round = 0; round < ROUNDS; round++) {
                recorder.take();
                double start = Timing.now();
                api.awaitDone(api.post("jobs", upload).getLong("id"), SIGNS);
                ours.add(Timing.now() - start);
                script.add(recorder.take().requests());
            }
            checkStored(signs);
            api.post("jobs", upload);
            Timing.pause(median(ours) / 3);
            alarm = raiseAlarm(api, signs, all);
        }
        List<Double> floor = new ArrayList<>();
        try (var signs = Signs.onTcp(Signs.BX_K, SIGNS);
                var baseline = new Baseline(Replayer.Way.FLOOR, signs)) {
            for (List<Bytes> requests : script) {
                floor.add(baseline.send(requests));
            }
            checkStored(signs);
        }
        double ratio = median(ours) / median(floor);
        table.row(
                "A 256 KB font to " + SIGNS + " signs",
                "%s for the floor's %s: %s".formatted(time(median(ours)), time(median(floor)), times(ratio)),
                "1.5 × the floor",
                ratio <= 1.5);
        table.row("An emergency to all meanwhile", "On the last card after " + time(alarm), "1 s", alarm <= 1);
    }

    private static double raiseAlarm(Api api, Signs signs, String all) {
        Map<Object, Double> arrivals = new ConcurrentHashMap<>();
        signs.all.forEach(sign -> sign.tap(bytes -> {
            if (new String(bytes.toArray(), ISO_8859_1).contains(ALARM)) {
                arrivals.putIfAbsent(sign, Timing.now());
            }
        }));
        double start = Timing.now();
        api.post("emergencies", "{'text': '%s', 'target': %s}".formatted(ALARM, all));
        Timing.await("all have the emergency", () -> arrivals.size() == SIGNS);
        signs.checkShowing(ALARM);
        return Timing.percentile(arrivals.values(), 100) - start;
    }

    private static double median(List<Double> rounds) {
        return Timing.median(rounds.subList(1, ROUNDS));
    }

    private static void checkStored(Signs signs) {
        signs.check("hold the font", sign -> sign.card().files().contains(NAME));
    }

    /** 256 cells of 64 by 128 pixels, at random. */
    private static byte[] file() {
        byte[] cells = new byte[256 * 1024];
        new Random(1).nextBytes(cells);
        var font = new FontFile(64, 128, Bytes.of(cells), Optional.empty(), FontFile.Encoding.LATIN);
        return font.toFile(new FileName(NAME)).encode().toArray();
    }
}
