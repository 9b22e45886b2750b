package io.signfleet.drivers.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InUseTest {
    private final InUse<List<String>, Object> shared = new InUse<>();

    @Test
    void equalKeysShareAValueAndOthersDoNot() {
        List<String> key = List.of("font");
        Object value = shared.get(key, Object::new);

        assertThat(shared.get(new ArrayList<>(key), Object::new)).isSameAs(value);
        assertThat(shared.get(List.of("firmware"), Object::new)).isNotSameAs(value);
        assertThat(shared.get(key, Object::new)).isSameAs(value);
    }

    @Test
    void aValueThatNobodyHasIsLetGoAndMadeAgain() {
        List<String> key = List.of("font");
        var first = new WeakReference<>(shared.get(key, Object::new));

        await().until(() -> {
            System.gc();
            return first.get() == null;
        });

        assertThat(shared.get(key, () -> "again")).isEqualTo("again");
    }
}
