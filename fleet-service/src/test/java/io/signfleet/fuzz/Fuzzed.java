package io.signfleet.fuzz;

import io.signfleet.content.ClockFormat;
import io.signfleet.content.ContentException;
import io.signfleet.content.Picture;
import io.signfleet.content.TimerFormat;
import io.signfleet.service.backup.Archive;
import io.signfleet.service.calendar.CalendarDecoders;
import io.signfleet.service.harness.Decoder;
import io.signfleet.service.harness.Zip;
import io.signfleet.service.routine.TimeOfDay;
import io.signfleet.service.schedule.Rule;
import io.signfleet.service.settings.StartupException;
import io.signfleet.service.sheet.SheetDecoders;
import io.signfleet.service.value.ValueDecoders;
import io.signfleet.transport.LinkAddress;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** What Jazzer calls. The first byte of its input picks a decoder, which gets the rest. */
public final class Fuzzed {
    private static List<Decoder> decoders;

    private Fuzzed() {}

    /** Loading and instrumenting the classes takes long, and would count against the first input's time. */
    public static void fuzzerInitialize() throws Exception {
        for (Decoder decoder : decoders()) {
            decoder.read(decoder.examples().call().get(0));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (input.length > 0) {
            decoders()
                    .get(Byte.toUnsignedInt(input[0]) % decoders().size())
                    .read(Arrays.copyOfRange(input, 1, input.length));
        }
    }

    static List<Decoder> decoders() throws Exception {
        if (decoders == null) {
            decoders = Stream.of(CardDecoders.all(), SheetDecoders.all().stream(), typed(), files())
                    .flatMap(Function.identity())
                    .toList();
        }
        return decoders;
    }

    private static Stream<Decoder> typed() {
        return Stream.of(
                ValueDecoders.MQTT,
                Decoder.ofText(ClockFormat::parse, ContentException.class, "yyyy-MM-dd 'at' HH:mm"),
                Decoder.ofText(TimerFormat::parse, ContentException.class, "d 'days' HH:mm:ss"),
                Decoder.ofText(TimeOfDay::parse, IllegalArgumentException.class, "07:30", "sunset-30"),
                Decoder.ofText(
                        Rule::parse,
                        IllegalArgumentException.class,
                        "FREQ=MONTHLY;BYDAY=2MO,-1FR;BYSETPOS=1;UNTIL=20271231"),
                Decoder.ofText(
                        LinkAddress::parse,
                        IllegalArgumentException.class,
                        "tcp://192.0.2.7:5005?baud=9600",
                        "udp://[2001:db8::1]:5",
                        "serial:/dev/ttyUSB0@north?baud=57600",
                        "dial-in:GATE-1"));
    }

    private static Stream<Decoder> files() {
        return Stream.of(
                CalendarDecoders.ICS,
                Decoder.of(Picture::decode, ContentException.class, Fuzzed::pictures),
                Decoder.of(
                        Fuzzed::openBackup,
                        StartupException.class,
                        () -> List.of(Zip.of(Map.of("manifest.json", new byte[1])))),
                Decoder.of(
                        manifest -> openBackup(Zip.of(Map.of("manifest.json", manifest))),
                        StartupException.class,
                        Decoder.texts("""
                        {"format": 1, "schema": 1, "signfleet": "1", "takenAt": "2027-01-01T00:00:00Z", "sequences": {"a": 1},
                         "tables": [{"name": "a", "columns": ["b"], "rows": 0, "sha256": "00"}]}""")));
    }

    private static List<byte[]> pictures() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Picture.Format format : Picture.Format.values()) {
            var file = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB), format.name(), file);
            files.add(file.toByteArray());
        }
        return files;
    }

    private static void openBackup(byte[] archive) throws IOException {
        Archive.open(Files.write(Path.of("target/fuzzed-backup.zip"), archive)).close();
    }
}
