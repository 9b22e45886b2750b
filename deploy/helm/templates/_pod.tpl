{{/* What replicas and serial nodes have in common. */}}

{{/* The checksums restart the pods when a setting changes. */}}
{{- define "signfleet.podAnnotations" -}}
checksum/settings: {{ include (print .Template.BasePath "/settings.yaml") . | sha256sum | quote }}
checksum/secrets: {{ include (print .Template.BasePath "/secrets.yaml") . | sha256sum | quote }}
{{- with .Values.podAnnotations }}
{{ toYaml . }}
{{- end }}
{{- end }}

{{- define "signfleet.pod" -}}
automountServiceAccountToken: false
{{- /* Kubernetes would set SIGNFLEET_DIAL_IN_PORT to tcp://..., after the service of that name. */}}
enableServiceLinks: false
terminationGracePeriodSeconds: 40
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ quote . }}
  {{- end }}
{{- end }}
{{- end }}

{{- define "signfleet.container" -}}
{{- $scheme := ternary "HTTP" "HTTPS" (empty .Values.tls.existingSecret) -}}
name: signfleet
image: {{ printf "%s:%s" .Values.image.repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
imagePullPolicy: {{ .Values.image.pullPolicy }}
args: [serve]
envFrom:
  - configMapRef:
      name: {{ include "signfleet.name" . }}
  {{- with .Values.existingSecret }}
  - secretRef:
      name: {{ quote . }}
  {{- end }}
  {{- if or .Values.secrets .Values.database.url }}
  - secretRef:
      name: {{ include "signfleet.name" . }}-secrets
  {{- end }}
startupProbe:
  httpGet: {path: /q/health/live, port: http, scheme: {{ $scheme }}}
  periodSeconds: 2
  timeoutSeconds: 2
  failureThreshold: {{ div .Values.startupSeconds 2 }}
readinessProbe:
  httpGet: {path: /q/health/ready, port: http, scheme: {{ $scheme }}}
  periodSeconds: 5
  timeoutSeconds: 5
{{- /* It does not ask the database, so an outage of that restarts nothing. */}}
livenessProbe:
  httpGet: {path: /q/health/live, port: http, scheme: {{ $scheme }}}
  periodSeconds: 10
  timeoutSeconds: 5
  failureThreshold: 6
{{- end }}

{{/* Asked for by its key, so that a pod does not start without it. */}}
{{- define "signfleet.env" -}}
- name: SIGNFLEET_DB_URL
  valueFrom:
    secretKeyRef:
      {{- if .Values.database.existingSecret }}
      name: {{ .Values.database.existingSecret | quote }}
      key: {{ .Values.database.existingSecretKey | quote }}
      {{- else }}
      name: {{ include "signfleet.name" . }}-secrets
      key: SIGNFLEET_DB_URL
      {{- end }}
{{- end }}

{{/* Takes whether it is privileged, which Kubernetes allows only together with escalation. */}}
{{- define "signfleet.securityContext" -}}
privileged: {{ . }}
allowPrivilegeEscalation: {{ . }}
readOnlyRootFilesystem: true
capabilities:
  drop: [ALL]
{{- end }}

{{- define "signfleet.volumeMounts" -}}
- name: tmp
  mountPath: /tmp
{{- if .Values.tls.existingSecret }}
- name: tls
  mountPath: /etc/signfleet/tls
  readOnly: true
{{- end }}
{{- with .Values.extraVolumeMounts }}
{{ toYaml . }}
{{- end }}
{{- end }}

{{- define "signfleet.volumes" -}}
- name: tmp
  emptyDir:
    sizeLimit: 2Gi
{{- with .Values.tls.existingSecret }}
- name: tls
  secret:
    secretName: {{ quote . }}
{{- end }}
{{- with .Values.extraVolumes }}
{{ toYaml . }}
{{- end }}
{{- end }}
