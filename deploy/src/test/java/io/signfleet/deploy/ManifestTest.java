package io.signfleet.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check against the schemas must be able to fail. */
class ManifestTest {
    private static final String SOUND = """
            apiVersion: apps/v1
            kind: Deployment
            metadata: {name: gate}
            spec:
              replicas: 2
              selector: {}
              template:
                spec:
                  containers:
                    - name: gate
                      args: [serve]
                      env: [{name: PORT, value: "8080"}]
                      ports: [{name: http, containerPort: 8080}]
                      securityContext: {readOnlyRootFilesystem: true}
            """;

    @Test
    void aSoundOnePasses() {
        assertThat(Manifest.parse(SOUND)).extracting(Manifest::name).containsExactly("gate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            readOnlyRootFilesystem  | readOnlyRootFileSystem | `readOnlyRootFileSystem` in the JSON string is not defined
            , containerPort: 8080   | ''                     | required field `containerPort`
            selector: {}            | paused: false          | required field `selector`
            "8080"                  | 8080                   | env.value has the wrong type
            replicas: 2             | replicas: "2"          | replicas has the wrong type
            true                    | "true"                 | readOnlyRootFilesystem has the wrong type
            [serve]                 | serve                  | `args` to be an array
            apps/v1                 | apps/v1beta1           | no schema for apps/v1beta1
            args: [serve]           | name: quay             | duplicate key name
            """)
    void aBrokenOneFails(String sound, String broken, String complaint) {
        assertThatThrownBy(() -> Manifest.parse(SOUND.replace(sound, broken))).hasMessageContaining(complaint);
    }
}
