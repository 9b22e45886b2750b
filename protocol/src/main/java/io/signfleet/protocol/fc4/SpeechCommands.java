package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The speech module, which only some cards have. */
public final class SpeechCommands {
    private SpeechCommands() {}

    public record Speak(Speech speech) implements Batchable {
        static final Layout<Speak> LAYOUT =
                Layout.of(Speak.class).field("speech", Speech.CODEC).build();
    }

    public record StopSpeech() implements Batchable {
        static final Layout<StopSpeech> LAYOUT = Layout.of(StopSpeech.class).build();
    }

    public record PauseSpeech() implements Batchable {
        static final Layout<PauseSpeech> LAYOUT = Layout.of(PauseSpeech.class).build();
    }

    public record ResumeSpeech() implements Batchable {
        static final Layout<ResumeSpeech> LAYOUT = Layout.of(ResumeSpeech.class).build();
    }

    public record ReadSpeechState() implements Request<SpeechState> {
        static final Layout<ReadSpeechState> LAYOUT =
                Layout.of(ReadSpeechState.class).build();
    }

    public record SpeechState(boolean speaking) implements Reply {
        static final Layout<SpeechState> LAYOUT = Layout.of(SpeechState.class)
                .field("speaking", Fields.bit(U8, 0))
                .build();
    }

    /** Refused with {@link CardError#SPEECH} if the module sleeps already. */
    public record SleepSpeech() implements Batchable {
        static final Layout<SleepSpeech> LAYOUT = Layout.of(SleepSpeech.class).build();
    }

    public record WakeSpeech() implements Batchable {
        static final Layout<WakeSpeech> LAYOUT = Layout.of(WakeSpeech.class).build();
    }

    public record SetVolume(int percent) implements Batchable {
        static final Layout<SetVolume> LAYOUT = Layout.of(SetVolume.class)
                .field("percent", Wire.range(U8, 0, 100))
                .reserved(7)
                .build();
    }

    /** Music 0 is none; 1 to 15 are the module's own tunes. */
    public record Speech(Encoding encoding, int music, Playback playback, String text) {
        private static final Map<Encoding, Codec<Speech>> LAYOUTS = new ConcurrentHashMap<>();

        static final Codec<Speech> CODEC = Fields.keyed(
                Wire.coded(Encoding.class),
                Speech::encoding,
                encoding -> LAYOUTS.computeIfAbsent(encoding, Speech::layout));

        /** What follows the encoding's own byte. */
        private static Codec<Speech> layout(Encoding encoding) {
            return Layout.of(Speech.class)
                    .field("encoding", Codec.<Encoding>of(in -> encoding, (known, out) -> {}))
                    .field("music", Wire.range(U8, 0, 15))
                    .field("playback", Playback.CODEC)
                    .field("text", Fields.counted(U16, 1, 1024, encoding.charset()))
                    .build();
        }
    }

    /** Speech that is not queued cuts short what is being said. */
    public record Playback(boolean repeat, boolean queued) {
        static final Codec<Playback> CODEC =
                Bits.of(Playback.class).flag("repeat", 1).flag("queued", 0).in(U16);
    }

    public enum Encoding implements Coded {
        GB2312(0),
        GBK(1),
        BIG5(2),
        UNICODE(3);

        private final int code;

        Encoding(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }

        private Charset charset() {
            return this == UNICODE ? StandardCharsets.UTF_16LE : Charset.forName(name());
        }
    }
}
