package io.signfleet.protocol.bxk;

/** A piece of what a card says. See {@link SpeechText}. */
public sealed interface SpeechPart {
    record Words(String text) implements SpeechPart {}

    /** Changes how the words after it are read. */
    record Mark(Reading reading) implements SpeechPart {}

    enum Reading {
        NUMBERS_AUTOMATIC("[n0]"),
        NUMBERS_AS_DIGITS("[n1]"),
        NUMBERS_AS_VALUES("[n2]"),
        LANGUAGE_AUTOMATIC("[g0]"),
        SYMBOLS_IN_CHINESE("[g1]"),
        SYMBOLS_IN_ENGLISH("[g2]"),
        WORDS_AUTOMATIC("[h0]"),
        WORDS_SPELLED("[h1]"),
        WORDS_WHOLE("[h2]");

        final String mark;

        Reading(String mark) {
            this.mark = mark;
        }
    }
}
