package io.signfleet.deploy;

import static io.signfleet.deploy.Manifest.all;
import static io.signfleet.deploy.Manifest.named;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.kubernetes.client.openapi.models.V1ConfigMap;
import io.kubernetes.client.openapi.models.V1Container;
import io.kubernetes.client.openapi.models.V1ContainerPort;
import io.kubernetes.client.openapi.models.V1Deployment;
import io.kubernetes.client.openapi.models.V1EnvVar;
import io.kubernetes.client.openapi.models.V1NetworkPolicy;
import io.kubernetes.client.openapi.models.V1PodDisruptionBudget;
import io.kubernetes.client.openapi.models.V1PodSpec;
import io.kubernetes.client.openapi.models.V1Secret;
import io.kubernetes.client.openapi.models.V1Service;
import io.kubernetes.client.openapi.models.V1Volume;
import io.kubernetes.client.openapi.models.V1VolumeMount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is rendered fits the schemas, and its parts fit each other. */
class ChartTest {
    private static final List<Manifest> FULL = Chart.render("full");

    @ParameterizedTest
    @CsvSource({
        "least, ConfigMap Deployment NetworkPolicy NetworkPolicy PodDisruptionBudget Secret Service",
        "bare, ConfigMap Deployment Service Service",
        "full, ConfigMap Deployment Deployment Deployment Ingress NetworkPolicy NetworkPolicy PodDisruptionBudget Secret Service Service"
    })
    void valuesChooseTheObjects(String values, String kinds) {
        assertThat(Chart.render(values)).extracting(Manifest::kind).containsExactlyInAnyOrder(kinds.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"least", "bare", "full"})
    void podsAreRestrictedAndHaveWhatTheyMount(String values) {
        assertThat(all(Chart.render(values), V1Deployment.class)).isNotEmpty().allSatisfy(deployment -> {
            V1PodSpec pod = pod(deployment);
            var context = container(deployment).getSecurityContext();
            boolean askedForPrivilege = deployment.getMetadata().getName().endsWith("quay");

            assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
            assertThat(pod.getAutomountServiceAccountToken()).isFalse();
            assertThat(pod.getEnableServiceLinks()).isFalse();
            assertThat(context.getReadOnlyRootFilesystem()).isTrue();
            assertThat(context.getCapabilities().getDrop()).containsExactly("ALL");
            assertThat(List.of(
                            context.getPrivileged(),
                            context.getAllowPrivilegeEscalation(),
                            pod.getVolumes().stream().anyMatch(volume -> volume.getHostPath() != null)))
                    .containsOnly(askedForPrivilege);
            assertThat(container(deployment).getVolumeMounts())
                    .extracting(V1VolumeMount::getName)
                    .isEqualTo(pod.getVolumes().stream().map(V1Volume::getName).toList());
        });
    }

    @Test
    void servicesAndTheBudgetSelectOnlyTheReplicasAndEachDeploymentItsOwnPods() {
        V1Deployment replicas = named(FULL, V1Deployment.class, "signfleet");
        var budget = named(FULL, V1PodDisruptionBudget.class, "signfleet");

        assertThat(selectedBy(budget.getSpec().getSelector().getMatchLabels())).containsExactly(replicas);
        assertThat(all(FULL, V1Service.class)).allSatisfy(service -> {
            assertThat(selectedBy(service.getSpec().getSelector())).containsExactly(replicas);
            assertThat(container(replicas).getPorts())
                    .extracting(V1ContainerPort::getName)
                    .contains(
                            service.getSpec().getPorts().get(0).getTargetPort().getStrValue());
        });
        assertThat(all(FULL, V1Deployment.class))
                .allSatisfy(each -> assertThat(
                                selectedBy(each.getSpec().getSelector().getMatchLabels()))
                        .containsExactly(each));
    }

    @ParameterizedTest
    @CsvSource({"least, HTTP", "full, HTTPS"})
    void onlyReadinessAsksTheDatabase(String values, String scheme) {
        V1Container container = container(named(Chart.render(values), V1Deployment.class, "signfleet"));

        assertThat(Stream.of(container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe()))
                .extracting("httpGet.path", "httpGet.scheme")
                .containsExactly(
                        tuple("/q/health/live", scheme),
                        tuple("/q/health/ready", scheme),
                        tuple("/q/health/live", scheme));
    }

    @Test
    void settingsAndSecretsArriveAsTheyWereWritten() {
        assertThat(named(FULL, V1ConfigMap.class, "signfleet").getData())
                .containsEntry("SIGNFLEET_MQTT_TTL_SECONDS", "31000000")
                .containsEntry("SIGNFLEET_MQTT_TOPICS", "$(share)/#, a: b")
                .containsEntry("SIGNFLEET_PUBLIC_URL", "https://signs.example.org")
                .containsEntry("SIGNFLEET_TRUSTED_PROXIES", "192.0.2.0/24,2001:db8::/32");
        assertThat(named(FULL, V1Secret.class, "signfleet-secrets").getData().get("SIGNFLEET_ADMIN_PASSWORD"))
                .asString(UTF_8)
                .isEqualTo("it's \"密码\"\n$(x)");
    }

    @ParameterizedTest
    @CsvSource({"least, signfleet-secrets, SIGNFLEET_DB_URL", "bare, postgres-app, uri"})
    void noPodStartsWithoutItsDatabase(String values, String secret, String key) {
        assertThat(container(named(Chart.render(values), V1Deployment.class, "signfleet"))
                        .getEnv())
                .filteredOn("name", "SIGNFLEET_DB_URL")
                .extracting("valueFrom.secretKeyRef")
                .extracting("name", "key", "optional")
                .containsExactly(tuple(secret, key, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings: {SIGNFLEET_POLL_SECONDS: 5}", "secrets: {SIGNFLEET_ADMIN_TOKEN: other}"})
    void aChangeRestartsEveryPod(String change) {
        assertThat(all(Chart.render("signfleet", "full", change), V1Deployment.class))
                .hasSize(3)
                .doesNotContainAnyElementsOf(all(FULL, V1Deployment.class));
    }

    @Test
    void aSerialNodeIsOnePodOnItsMachineWithItsPorts() {
        V1Deployment depot = named(FULL, V1Deployment.class, "signfleet-serial-depot");
        V1Deployment quay = named(FULL, V1Deployment.class, "signfleet-serial-quay");

        assertThat(depot.getSpec()).extracting("replicas", "strategy.type").containsExactly(1, "Recreate");
        assertThat(pod(depot).getNodeSelector()).isEqualTo(Map.of("kubernetes.io/hostname", "worker-3"));
        assertThat(pod(depot).getSecurityContext().getSupplementalGroups()).containsExactly(20L);
        assertThat(container(depot).getEnv())
                .extracting(V1EnvVar::getName, V1EnvVar::getValue)
                .containsExactly(
                        tuple("SIGNFLEET_DB_URL", null),
                        tuple("SIGNFLEET_NODE_NAME", "depot"),
                        tuple("SIGNFLEET_SERIAL_PORTS", "/dev/ttyUSB0,/dev/ttyUSB1"));
        assertThat(container(depot).getResources().getLimits()).containsOnlyKeys("memory", "example.org/serial");
        assertThat(container(quay).getResources().getLimits()).containsOnlyKeys("memory");
        assertThat(container(quay).getVolumeMounts())
                .extracting(V1VolumeMount::getMountPath)
                .contains("/dev/serial/by-id/usb-quay");
    }

    @Test
    void onlyAllowedSourcesDialInAndOnlyScrapersReachASerialNode() {
        var everyPod = named(FULL, V1NetworkPolicy.class, "signfleet").getSpec();
        var replicas = named(FULL, V1NetworkPolicy.class, "signfleet-replicas").getSpec();

        assertThat(named(FULL, V1Service.class, "signfleet-dial-in").getSpec())
                .extracting("loadBalancerSourceRanges", "externalTrafficPolicy")
                .containsExactly(List.of("198.51.100.0/24"), "Local");
        assertThat(selectedBy(replicas.getPodSelector().getMatchLabels())).hasSize(1);
        assertThat(replicas.getIngress().get(1).getFrom())
                .extracting("ipBlock.cidr")
                .containsExactly("198.51.100.0/24");
        assertThat(selectedBy(everyPod.getPodSelector().getMatchLabels())).hasSize(3);
        assertThat(everyPod.getIngress())
                .flatExtracting("from")
                .extracting("namespaceSelector.matchLabels")
                .containsExactly(Map.of("kubernetes.io/metadata.name", "monitoring"));
    }

    @Test
    void theLongestReleaseNameStillGivesNamesThatAServiceMayHave() {
        assertThat(all(Chart.render("a".repeat(53), "full", "{}"), V1Service.class))
                .map(service -> service.getMetadata().getName())
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.length() <= 63);
    }

    @Test
    void theExampleInTheDocsRenders() throws IOException {
        String page = Files.readString(Path.of("../docs/deploying.md"));
        int start = page.indexOf("image: {");

        assertThat(Chart.render("signfleet", "none", page.substring(start, page.indexOf("```", start))))
                .extracting(Manifest::name)
                .contains("signfleet-dial-in", "signfleet-serial-depot");
    }

    private static List<V1Deployment> selectedBy(Map<String, String> selector) {
        return all(FULL, V1Deployment.class).stream()
                .filter(each -> each.getSpec()
                        .getTemplate()
                        .getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(selector.entrySet()))
                .toList();
    }

    private static V1PodSpec pod(V1Deployment deployment) {
        return deployment.getSpec().getTemplate().getSpec();
    }

    private static V1Container container(V1Deployment deployment) {
        return pod(deployment).getContainers().get(0);
    }
}
