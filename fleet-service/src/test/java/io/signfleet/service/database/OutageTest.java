package io.signfleet.service.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.impl.NoStackTraceThrowable;
import org.hibernate.HibernateException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Timeout                                              | true
            Connection is not active now, current status: CLOSED | true
            The number of parameters to execute is wrong         | false
            """)
    void theClientsUntypedFailuresAreToldApart(String message, boolean outage) {
        assertThat(Database.isOutage(new HibernateException(new NoStackTraceThrowable(message))))
                .isEqualTo(outage);
    }
}
