{{- if .Values.dialIn.enabled }}
apiVersion: v1
kind: Service
metadata:
  {{- include "signfleet.metadata" (list . "-dial-in") | nindent 2 }}
  {{- with .Values.dialIn.annotations }}
  annotations: {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.dialIn.type }}
  {{- if ne .Values.dialIn.type "ClusterIP" }}
  {{- /* It keeps callers' addresses, which the network policy and the port's limits go by. */}}
  externalTrafficPolicy: Local
  {{- end }}
  {{- if eq .Values.dialIn.type "LoadBalancer" }}
  loadBalancerSourceRanges: {{- toYaml .Values.dialIn.allowedSources | nindent 4 }}
  {{- end }}
  selector: {{- include "signfleet.replicas" . | nindent 4 }}
  ports:
    - name: dial-in
      port: {{ .Values.dialIn.port }}
      targetPort: dial-in
      {{- if and .Values.dialIn.nodePort (ne .Values.dialIn.type "ClusterIP") }}
      nodePort: {{ .Values.dialIn.nodePort }}
      {{- end }}
{{- end }}
