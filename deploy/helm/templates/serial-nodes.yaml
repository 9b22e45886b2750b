{{- range .Values.serialNodes }}
{{- $labels := set (include "signfleet.serialNodes" $ | fromYaml) "signfleet/serial-node" .name }}
{{- $devices := dict "limits" (.deviceResources | default dict) }}
---
apiVersion: apps/v1
kind: Deployment
metadata: {{- include "signfleet.metadata" (list $ (print "-serial-" .name)) | nindent 2 }}
spec:
  replicas: 1
  {{- /* A port can be open in one process only. */}}
  strategy:
    type: Recreate
  selector:
    matchLabels: {{- toYaml $labels | nindent 6 }}
  template:
    metadata:
      labels: {{- merge $labels $.Values.podLabels | toYaml | nindent 8 }}
      annotations: {{- include "signfleet.podAnnotations" $ | nindent 8 }}
    spec:
      {{- include "signfleet.pod" $ | nindent 6 }}
      securityContext: {{- set (deepCopy $.Values.podSecurityContext) "supplementalGroups" .groups | toYaml | nindent 8 }}
      nodeSelector:
        kubernetes.io/hostname: {{ quote .machine }}
      {{- with .tolerations }}
      tolerations: {{- toYaml . | nindent 8 }}
      {{- end }}
      containers:
        - {{ include "signfleet.container" $ | indent 10 | trim }}
          env:
            {{- include "signfleet.env" $ | nindent 12 }}
            - name: SIGNFLEET_NODE_NAME
              value: {{ quote .name }}
            - name: SIGNFLEET_SERIAL_PORTS
              value: {{ join "," .ports | quote }}
          ports:
            - {name: http, containerPort: 8080}
          resources: {{- merge (deepCopy $.Values.serialNodeResources) $devices | toYaml | nindent 12 }}
          securityContext: {{- include "signfleet.securityContext" (.privileged | default false) | nindent 12 }}
          volumeMounts:
            {{- include "signfleet.volumeMounts" $ | nindent 12 }}
            {{- if .privileged }}
            {{- range $i, $port := .ports }}
            - name: port-{{ $i }}
              mountPath: {{ quote $port }}
            {{- end }}
            {{- end }}
      volumes:
        {{- include "signfleet.volumes" $ | nindent 8 }}
        {{- if .privileged }}
        {{- range $i, $port := .ports }}
        - name: port-{{ $i }}
          hostPath: {path: {{ quote $port }}, type: CharDevice}
        {{- end }}
        {{- end }}
{{- end }}
