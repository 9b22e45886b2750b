package io.signfleet.deploy;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.kubernetes.client.openapi.JSON;
import io.kubernetes.client.openapi.models.V1ConfigMap;
import io.kubernetes.client.openapi.models.V1Deployment;
import io.kubernetes.client.openapi.models.V1Ingress;
import io.kubernetes.client.openapi.models.V1NetworkPolicy;
import io.kubernetes.client.openapi.models.V1PodDisruptionBudget;
import io.kubernetes.client.openapi.models.V1Secret;
import io.kubernetes.client.openapi.models.V1Service;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.StreamSupport;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * A Kubernetes object that has been checked against its schema. The official client's models are generated from the
 * API's OpenAPI description, and refuse unknown and missing fields.
 */
record Manifest(String kind, String name, Object model) {
    private static final Map<String, Class<?>> MODELS = Map.of(
            "v1 ConfigMap", V1ConfigMap.class,
            "v1 Secret", V1Secret.class,
            "v1 Service", V1Service.class,
            "apps/v1 Deployment", V1Deployment.class,
            "policy/v1 PodDisruptionBudget", V1PodDisruptionBudget.class,
            "networking.k8s.io/v1 Ingress", V1Ingress.class,
            "networking.k8s.io/v1 NetworkPolicy", V1NetworkPolicy.class);

    static List<Manifest> parse(String yaml) {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        return StreamSupport.stream(new Yaml(options).loadAll(yaml).spliterator(), false)
                .filter(Objects::nonNull)
                .map(document -> check(new Gson().toJsonTree(document).getAsJsonObject()))
                .toList();
    }

    static <T> List<T> all(List<Manifest> manifests, Class<T> type) {
        return manifests.stream()
                .map(Manifest::model)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static <T> T named(List<Manifest> manifests, Class<T> type, String name) {
        return all(manifests.stream().filter(each -> each.name.equals(name)).toList(), type)
                .get(0);
    }

    private static Manifest check(JsonObject given) {
        String kind = given.get("kind").getAsString();
        String type = given.get("apiVersion").getAsString() + " " + kind;
        if (!MODELS.containsKey(type)) {
            throw new IllegalArgumentException("no schema for " + type);
        }
        Object model = JSON.getGson().fromJson(given, MODELS.get(type));
        checkUnchanged(kind, given, JSON.getGson().toJsonTree(model));
        return new Manifest(kind, given.getAsJsonObject("metadata").get("name").getAsString(), model);
    }

    /** The models turn 8080 into "8080" and back where Kubernetes would refuse it, so any change is a wrong type. */
    private static void checkUnchanged(String path, JsonElement given, JsonElement read) {
        if (given instanceof JsonObject fields && read instanceof JsonObject others) {
            fields.asMap().forEach((key, value) -> checkUnchanged(path + "." + key, value, others.get(key)));
        } else if (given.isJsonArray()) {
            for (int i = 0; i < given.getAsJsonArray().size(); i++) {
                checkUnchanged(
                        path,
                        given.getAsJsonArray().get(i),
                        read.getAsJsonArray().get(i));
            }
        } else if (!given.equals(read) && !isQuantity(path, given, read)) {
            throw new IllegalArgumentException(path + " has the wrong type: " + given);
        }
    }

    /** Those alone may be a number or a text. */
    private static boolean isQuantity(String path, JsonElement given, JsonElement read) {
        return path.contains(".resources.") && given.getAsString().equals(read.getAsString());
    }
}
