package io.signfleet.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @ParameterizedTest
    @CsvSource({
        "postgresql://me:pw@db_1:5432/signs, postgresql://db_1:5432/signs, me, pw",
        "postgres://me:a+b%2Fc@d@db/signs?sslmode=require, postgresql://db/signs?sslmode=require, me, a+b/c@d",
        "postgresql://me@[::1]:5432/signs, postgresql://[::1]:5432/signs, me, ''"
    })
    void theLoginIsTakenOutOfTheUrl(String url, String location, String user, String password) {
        assertThat(DatabaseUrl.parse(url)).isEqualTo(new DatabaseUrl(location, user, password));
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgresql://db/signs", "postgresql://me:secret@db", "postgresql://me:secret%@db/signs"})
    void aRefusalDoesNotRepeatThePassword(String url) {
        assertThatThrownBy(() -> DatabaseUrl.parse(url))
                .isInstanceOf(StartupException.class)
                .hasMessageNotContaining("secret");
    }
}
