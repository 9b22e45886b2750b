package io.signfleet.service.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Something of ours that reads bytes from outside, for the fuzzer.
 *
 * @param refusals all that it may throw
 * @param examples sound input, from which the fuzzer starts
 */
public record Decoder(Reading reading, List<Class<? extends Exception>> refusals, Callable<List<byte[]>> examples) {
    public interface Reading {
        void read(byte[] input) throws Exception;
    }

    public static Decoder of(Reading reading, Class<? extends Exception> refusal, Callable<List<byte[]>> examples) {
        return new Decoder(reading, List.of(refusal), examples);
    }

    public static Decoder ofText(Consumer<String> reading, Class<? extends Exception> refusal, String... examples) {
        return of(input -> reading.accept(new String(input, UTF_8)), refusal, texts(examples));
    }

    public static Callable<List<byte[]>> texts(String... examples) {
        return () -> Stream.of(examples).map(text -> text.getBytes(UTF_8)).toList();
    }

    public static Callable<List<byte[]>> resources(String... names) {
        return () -> {
            List<byte[]> files = new ArrayList<>();
            for (String name : names) {
                try (InputStream in = Decoder.class.getResourceAsStream("/" + name)) {
                    files.add(in.readAllBytes());
                }
            }
            return files;
        };
    }

    public void read(byte[] input) throws Exception {
        try {
            reading.read(input);
        } catch (Exception e) {
            if (refusals.stream().noneMatch(refusal -> refusal.isInstance(e))) {
                throw e;
            }
        }
    }
}
