apiVersion: v1
kind: Service
metadata:
  {{- include "signfleet.metadata" (list . "") | nindent 2 }}
  {{- with .Values.service.annotations }}
  annotations: {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  selector: {{- include "signfleet.replicas" . | nindent 4 }}
  ports:
    - name: http
      port: {{ .Values.service.port }}
      targetPort: http
      appProtocol: {{ ternary "http" "https" (empty .Values.tls.existingSecret) }}
