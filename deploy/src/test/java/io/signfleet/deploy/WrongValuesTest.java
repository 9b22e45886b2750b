package io.signfleet.deploy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicaCount: 3                                  | replicaCount
            replicas: many                                   | replicas
            image: {repository: ""}                          | Set image.repository
            database: {url: ""}                              | either database.url or database.existingSecret
            database: {existingSecret: db}                   | either database.url or database.existingSecret
            database: {url: "jdbc:postgresql://db/signs"}    | database.url must look like
            settings: {pollSeconds: 5}                       | "pollSeconds" is no setting
            settings: {SIGNFLEET_HTTP_PORT: 80}              | SIGNFLEET_HTTP_PORT is the chart's to set
            secrets: {SIGNFLEET_DB_URL: x}                   | Use the value "database"
            settings: {SIGNFLEET_ADMIN_TOKEN: x}             | Move it from settings to secrets
            settings: {SIGNFLEET_MQTT_URL: "mqtt://a:b@c"}   | Move it from settings to secrets
            secrets: {SIGNFLEET_ADMIN_PASSWORD: 0123}        | SIGNFLEET_ADMIN_PASSWORD
            ingress: {enabled: true}                         | Set ingress.host
            ingress: {enabled: true, host: signs.example}    | Set trustedProxies
            ingress: {host: "https://signs.example"}         | host
            dialIn: {enabled: true}                          | Set dialIn.allowedSources
            dialIn: {allowedSources: [192.0.2.7]}            | allowedSources
            serialNodes: [{name: a, ports: [/dev/ttyS0]}]    | machine
            """)
    void areRefusedByName(String values, String complaint) {
        assertThatThrownBy(() -> Chart.render("signfleet", "least", values)).hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @CsvSource({
        "b, /dev/ttyS1, false, b needs either deviceResources or privileged",
        "a, /dev/ttyS1, true, Two serial nodes are named a",
        "b, /dev/ttyS0, true, a and b both have /dev/ttyS0 on one",
        "b, /etc/shadow, true, ports"
    })
    void aSecondSerialNodeMustBeAbleToWork(String name, String port, boolean privileged, String complaint) {
        String values = """
                serialNodes:
                  - {name: a, machine: one, groups: [20], ports: [/dev/ttyS0], privileged: true}
                  - {name: %s, machine: one, groups: [20], ports: [%s], privileged: %s}
                """.formatted(name, port, privileged);

        assertThatThrownBy(() -> Chart.render("signfleet", "least", values)).hasMessageContaining(complaint);
    }
}
