package io.signfleet.service.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.drivers.json.FrameJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
        name = "decode",
        description = "Reads hex frames from standard input, one a line, and prints a line of JSON for each.")
final class DecodeCommand implements Callable<Integer> {
    /** The largest frame, 2 MiB, with every byte escaped and spaced. */
    private static final int MAX_LINE = 13 * 1024 * 1024;

    @Override
    public Integer call() throws IOException {
        var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        var out = new PrintStream(System.out, true, UTF_8);
        var line = new StringBuilder();
        for (int c = in.read(); c >= 0 || !line.isEmpty(); c = in.read()) {
            if (c == '\n' || c == '\r' || c < 0) {
                print(line.toString(), out);
                line.setLength(0);
            } else if (c != 0 && c != '\uFFFD' && line.length() <= MAX_LINE) {
                // Windows saves text as UTF-16, which read as UTF-8 has a broken mark and a NUL beside each digit.
                line.append((char) c);
            }
        }
        return 0;
    }

    private static void print(String line, PrintStream out) {
        if (line.length() > MAX_LINE) {
            out.println(FrameJson.error("the line is longer than " + MAX_LINE + " characters"));
        } else if (!line.isBlank()) {
            out.println(FrameJson.ofHex(line));
        }
    }
}
