{{- /* Mistakes that values.schema.json cannot put into words. */ -}}
{{- if not .Values.image.repository }}
  {{- fail "Set image.repository to where you have pushed the image." }}
{{- end }}
{{- if eq (empty .Values.database.url) (empty .Values.database.existingSecret) }}
  {{- fail "Set either database.url or database.existingSecret. The chart runs no PostgreSQL." }}
{{- end }}
{{- if and .Values.database.url (not (regexMatch "^postgres(ql)?://.+@.+/.+" .Values.database.url)) }}
  {{- fail "database.url must look like postgresql://user:password@host:port/db." }}
{{- end }}

{{- $owned := dict
  "SIGNFLEET_DB_URL" "database"
  "SIGNFLEET_DATA_DIR" "database"
  "SIGNFLEET_HTTP_HOST" "service"
  "SIGNFLEET_HTTP_PORT" "service"
  "SIGNFLEET_DIAL_IN_HOST" "dialIn"
  "SIGNFLEET_DIAL_IN_PORT" "dialIn"
  "SIGNFLEET_NODE_NAME" "serialNodes"
  "SIGNFLEET_SERIAL_PORTS" "serialNodes"
  "SIGNFLEET_TLS_CERTIFICATE" "tls"
  "SIGNFLEET_TLS_KEY" "tls"
  "SIGNFLEET_TRUSTED_PROXIES" "trustedProxies" }}
{{- range concat (keys .Values.settings) (keys .Values.secrets) }}
  {{- if hasKey $owned . }}
    {{- fail (printf "%s is the chart's to set. Use the value %q." . (get $owned .)) }}
  {{- else if not (regexMatch "^(SIGNFLEET_[A-Z0-9_]+|JAVA_OPTS)$" .) }}
    {{- fail (printf "%q is no setting. They are written like SIGNFLEET_POLL_SECONDS." .) }}
  {{- end }}
{{- end }}
{{- range $name, $value := .Values.settings }}
  {{- if or (regexMatch "_(PASSWORD|TOKEN|SECRET)$" $name) (regexMatch "://[^/]*:.*@" (toString $value)) }}
    {{- fail (printf "%s holds a secret. Move it from settings to secrets." $name) }}
  {{- end }}
{{- end }}

{{- if and .Values.ingress.enabled (not .Values.ingress.host) }}
  {{- fail "Set ingress.host to the name at which people reach Signfleet." }}
{{- end }}
{{- if and .Values.ingress.enabled (not .Values.trustedProxies) }}
  {{- fail "Set trustedProxies to the range of the ingress controller's pods, or all users will count as one address." }}
{{- end }}
{{- if and .Values.dialIn.enabled (not .Values.dialIn.allowedSources) }}
  {{- fail "Set dialIn.allowedSources to the ranges that your cards call from. Cards have no authentication." }}
{{- end }}

{{- $names := dict }}
{{- $ports := dict }}
{{- range $node := .Values.serialNodes }}
  {{- if eq (empty .deviceResources) (empty .privileged) }}
    {{- fail (printf "The serial node %s needs either deviceResources or privileged: true to open its ports." .name) }}
  {{- end }}
  {{- if hasKey $names .name }}
    {{- fail (printf "Two serial nodes are named %s." .name) }}
  {{- end }}
  {{- $_ := set $names .name true }}
  {{- range .ports }}
    {{- $port := printf "%s on %s" . $node.machine }}
    {{- if hasKey $ports $port }}
      {{- fail (printf "The serial nodes %s and %s both have %s." (get $ports $port) $node.name $port) }}
    {{- end }}
    {{- $_ := set $ports $port $node.name }}
  {{- end }}
{{- end }}
