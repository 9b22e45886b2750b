apiVersion: v1
kind: ConfigMap
metadata: {{- include "signfleet.metadata" (list . "") | nindent 2 }}
data:
  SIGNFLEET_HTTP_PORT: "8080"
  {{- with include "signfleet.publicUrl" . }}
  SIGNFLEET_PUBLIC_URL: {{ quote . }}
  {{- end }}
  {{- with .Values.trustedProxies }}
  SIGNFLEET_TRUSTED_PROXIES: {{ join "," . | quote }}
  {{- end }}
  {{- if .Values.tls.existingSecret }}
  SIGNFLEET_TLS_CERTIFICATE: /etc/signfleet/tls/tls.crt
  SIGNFLEET_TLS_KEY: /etc/signfleet/tls/tls.key
  {{- end }}
  {{- range $name, $value := omit .Values.settings "SIGNFLEET_PUBLIC_URL" }}
  {{- /* Printed plainly, a million would come out as 1e+06. */}}
  {{ $name }}: {{ ternary $value (toJson $value) (kindIs "string" $value) | quote }}
  {{- end }}
