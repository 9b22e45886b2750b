package io.signfleet.content;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Swaps Arabic letters for the presentation forms that join their neighbours. ICU's own shaper would turn vowel marks
 * into spacing characters, so this goes by Unicode's joining types and decompositions instead.
 */
final class ArabicJoining {
    /** Stands where an alef went into a ligature, so that every other character keeps its index. It is not drawn. */
    static final char ABSORBED = '\u2060';

    private static final char LAM = '\u0644';
    private static final Map<Form, Character> FORMS = presentationForms();

    /** @param position a {@link UCharacter.DecompositionType}: isolated, initial, medial or final */
    private record Form(String letters, int position) {}

    private ArabicJoining() {}

    /** Takes and gives text in the order in which it is read, and of the same length. */
    static String join(String text) {
        char[] joined = text.toCharArray();
        for (int i = 0; i < joined.length; i++) {
            int type = typeAt(text, i);
            if (joined[i] == ABSORBED
                    || (type != UCharacter.JoiningType.DUAL_JOINING && type != UCharacter.JoiningType.RIGHT_JOINING)) {
                continue;
            }
            int next = neighbor(text, i, 1);
            boolean toPrevious = joinsNext(typeAt(text, neighbor(text, i, -1)));
            boolean toNext = joinsNext(type) && joinsPrevious(typeAt(text, next));
            Character ligature = joined[i] == LAM && toNext
                    ? FORMS.get(new Form("" + LAM + text.charAt(next), position(toPrevious, false)))
                    : null;
            if (ligature != null) {
                joined[i] = ligature;
                joined[next] = ABSORBED;
            } else {
                joined[i] = FORMS.getOrDefault(
                        new Form(String.valueOf(joined[i]), position(toPrevious, toNext)), joined[i]);
            }
        }
        return new String(joined);
    }

    /** The index of the nearest character in that direction that is no vowel mark or the like. */
    private static int neighbor(String text, int from, int step) {
        int index = from + step;
        while (typeAt(text, index) == UCharacter.JoiningType.TRANSPARENT) {
            index += step;
        }
        return index;
    }

    private static int typeAt(String text, int index) {
        return index < 0 || index >= text.length()
                ? UCharacter.JoiningType.NON_JOINING
                : UCharacter.getIntPropertyValue(text.charAt(index), UProperty.JOINING_TYPE);
    }

    private static boolean joinsNext(int type) {
        return type == UCharacter.JoiningType.DUAL_JOINING || type == UCharacter.JoiningType.JOIN_CAUSING;
    }

    private static boolean joinsPrevious(int type) {
        return joinsNext(type) || type == UCharacter.JoiningType.RIGHT_JOINING;
    }

    private static int position(boolean toPrevious, boolean toNext) {
        if (toPrevious) {
            return toNext ? UCharacter.DecompositionType.MEDIAL : UCharacter.DecompositionType.FINAL;
        }
        return toNext ? UCharacter.DecompositionType.INITIAL : UCharacter.DecompositionType.ISOLATED;
    }

    /** The single letters of blocks A and B, and the lam-alefs that end B. The other ligatures are ornaments. */
    private static Map<Form, Character> presentationForms() {
        Map<Form, Character> forms = new HashMap<>();
        IntStream.concat(IntStream.rangeClosed(0xFB50, 0xFBFF), IntStream.rangeClosed(0xFE80, 0xFEFC))
                .forEach(form -> {
                    String letters = Normalizer2.getNFKCInstance().getRawDecomposition(form);
                    if (letters != null) {
                        forms.put(
                                new Form(letters, UCharacter.getIntPropertyValue(form, UProperty.DECOMPOSITION_TYPE)),
                                (char) form);
                    }
                });
        return Map.copyOf(forms);
    }
}
