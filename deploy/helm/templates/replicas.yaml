apiVersion: apps/v1
kind: Deployment
metadata: {{- include "signfleet.metadata" (list . "") | nindent 2 }}
spec:
  replicas: {{ .Values.replicas }}
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {{- include "signfleet.replicas" . | nindent 6 }}
  template:
    metadata:
      labels: {{- merge (include "signfleet.replicas" . | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
      annotations: {{- include "signfleet.podAnnotations" . | nindent 8 }}
    spec:
      {{- include "signfleet.pod" . | nindent 6 }}
      securityContext: {{- toYaml .Values.podSecurityContext | nindent 8 }}
      {{- with .Values.nodeSelector }}
      nodeSelector: {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with .Values.tolerations }}
      tolerations: {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with .Values.affinity }}
      affinity: {{- toYaml . | nindent 8 }}
      {{- end }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {{- include "signfleet.replicas" . | nindent 14 }}
      containers:
        - {{ include "signfleet.container" . | indent 10 | trim }}
          env:
            {{- include "signfleet.env" . | nindent 12 }}
            {{- if .Values.dialIn.enabled }}
            - name: SIGNFLEET_DIAL_IN_PORT
              value: "7000"
            {{- end }}
          ports:
            - {name: http, containerPort: 8080}
            {{- if .Values.dialIn.enabled }}
            - {name: dial-in, containerPort: 7000}
            {{- end }}
          {{- /* Requests keep coming until every machine has heard that the pod is going. */}}
          lifecycle:
            preStop:
              exec:
                command: [sleep, "5"]
          resources: {{- toYaml .Values.resources | nindent 12 }}
          securityContext: {{- include "signfleet.securityContext" false | nindent 12 }}
          volumeMounts: {{- include "signfleet.volumeMounts" . | nindent 12 }}
      volumes: {{- include "signfleet.volumes" . | nindent 8 }}
