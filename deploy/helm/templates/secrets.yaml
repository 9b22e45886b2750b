{{- if or .Values.secrets .Values.database.url }}
apiVersion: v1
kind: Secret
metadata: {{- include "signfleet.metadata" (list . "-secrets") | nindent 2 }}
type: Opaque
data:
  {{- with .Values.database.url }}
  SIGNFLEET_DB_URL: {{ b64enc . | quote }}
  {{- end }}
  {{- range $name, $value := .Values.secrets }}
  {{ $name }}: {{ b64enc $value | quote }}
  {{- end }}
{{- end }}
